import { getContext, setContext, untrack } from 'svelte';
import { parseAddress, type Route } from './addresses.ts';

/** How a screen changes its own address. */
export interface Navigator {
  /** A step that Back undoes. */
  go(address: string): void;
  /** A change of the present step, such as a scroll or a sort. */
  replace(address: string): void;
}

class PageNavigator implements Navigator {
  route = $state.raw<Route>(parseAddress(location.hash));

  constructor() {
    addEventListener('hashchange', () => this.follow());
  }

  go(address: string): void {
    if (new URL(address, location.href).hash !== location.hash) history.pushState(null, '', address);
    this.follow();
  }

  replace(address: string): void {
    // A link has been followed, and its event is still on the way. The screen that is being left must not undo it.
    if (location.hash !== untrack(() => this.route.address)) return;
    history.replaceState(null, '', address);
    this.follow();
  }

  private follow(): void {
    this.route = parseAddress(location.hash);
  }
}

export const page = new PageNavigator();

const NAVIGATOR = Symbol('navigator');

/** Lets a screen that is shown inside another keep an address of its own. */
export function provideNavigator(navigator: Navigator): void {
  setContext(NAVIGATOR, navigator);
}

/** Call while a component starts. */
export function useNavigator(): Navigator {
  return getContext<Navigator | undefined>(NAVIGATOR) ?? page;
}
