/** An attachment for the current one of a row of tabs that may not all fit. */
export const reveal = (tab: HTMLElement): void => tab.scrollIntoView({ inline: 'nearest', block: 'nearest' });
