import { makeAddress, parseAddress } from '#services/addresses.ts';

const READER = '#/read';
let made = 0;

export class PaneItem {
  readonly id = made++;
  address = $state('');
  isLinked = $state(true);
  /** It stands under the pane before it, in the same column. */
  isBelow = $state(false);
  /** Percentages: of its column's height, and for the first of a column, of the screen's width. */
  height?: number;
  width?: number;
  private past: string[] = [];
  private future: string[] = [];

  constructor(address: string) {
    this.address = address.startsWith('#/') && parseAddress(address).screen !== 'panes' ? address : READER;
  }

  get screen(): string {
    return parseAddress(this.address).screen || 'read';
  }

  go(address: string): void {
    if (address === this.address) return;
    [this.past, this.future, this.address] = [[...this.past, this.address], [], address];
  }

  travel(step: 1 | -1): void {
    const [from, to] = step < 0 ? [this.past, this.future] : [this.future, this.past];
    const address = from.pop();
    if (address === undefined) return;
    to.push(this.address);
    this.address = address;
  }
}

/** The panes in columns. In the address, each has a `p` with its own address and an `o` with its options. */
export class Layout {
  panes = $state.raw<PaneItem[]>([]);
  active = $state.raw<PaneItem>();
  /** Rises when sizes change, which are not state themselves because the pane library owns them. */
  resizes = $state(0);

  get columns(): PaneItem[][] {
    const columns: PaneItem[][] = [];
    for (const pane of this.panes) if (!pane.isBelow || !columns.at(-1)?.push(pane)) columns.push([pane]);
    return columns;
  }

  get address(): string {
    void this.resizes;
    const options = this.panes.map(({ isLinked, isBelow, width, height }) =>
      [isLinked ? 'linked' : 'free', isBelow && 'below', width && `w${width}`, height && `h${height}`]
        .filter(Boolean)
        .join(),
    );
    return makeAddress('panes', { p: this.panes.map(({ address }) => address), o: options });
  }

  read(params: URLSearchParams): void {
    const addresses = params.getAll('p');
    this.panes = (addresses.length ? addresses : [READER]).map((address, at) => {
      const options = params.getAll('o').at(at) ?? '';
      const size = (sign: string): number | undefined =>
        Number(new RegExp(`\\b${sign}(\\d\\d?)\\b`).exec(options)?.[1]) || undefined;
      return Object.assign(new PaneItem(address), {
        isLinked: !options.includes('free'),
        isBelow: options.includes('below'),
        width: size('w'),
        height: size('h'),
      });
    });
    this.active = this.panes[0];
  }

  add(address: string, after = this.panes[this.panes.length - 1], isBelow = false): void {
    const last = isBelow ? after : this.columns.find((column) => column.includes(after))?.at(-1);
    this.active = Object.assign(new PaneItem(address), { isBelow });
    this.change(this.panes.toSpliced(this.panes.indexOf(last ?? after) + 1, 0, this.active));
  }

  close(pane: PaneItem): void {
    const at = this.panes.indexOf(pane);
    if (!pane.isBelow && this.panes[at + 1]) this.panes[at + 1].isBelow = false;
    this.change(this.panes.toSpliced(at, 1));
    this.active = this.panes[Math.max(0, at - 1)];
  }

  /** A passage opens in a reader's pane if there is one, so that the list it came from stays. */
  open(from: PaneItem, address: string): void {
    const { screen, params } = parseAddress(address);
    const inner = screen === 'panes' && params.get('open');
    if (inner) return this.open(from, inner);
    if (screen === 'panes') return this.add(params.get('add') ?? READER);
    const reader =
      screen === 'read' && from.screen !== 'read'
        ? this.panes.find((pane) => pane.screen === 'read')
        : undefined;
    this.active = reader ?? from;
    this.active.go(address);
  }

  private change(panes: PaneItem[]): void {
    for (const pane of panes) pane.width = pane.height = undefined;
    this.panes = panes;
  }
}
