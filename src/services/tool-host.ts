import type { ToolHost } from '#core/results/tool-host.ts';
import { changeAddress, makeAddress, type Route } from './addresses.ts';
import { recentWords, rememberWord } from './letters.ts';
import { library } from './library.svelte.ts';
import { useNavigator } from './navigation.svelte.ts';

/** Joins a page of tools to its screen's address. Call while the screen starts. */
export function useToolHost(route: () => Route): ToolHost {
  const navigator = useNavigator();
  return {
    address: () => route().address,
    params: () => route().params,
    addressOf: (params) => makeAddress(route().screen, params),
    go: (address) => navigator.go(address),
    change: (params) => navigator.replace(changeAddress(route(), params)),
    texts: () => library.texts,
    recentWords: () => recentWords.value,
    rememberWord,
  };
}
