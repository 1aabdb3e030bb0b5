import { preference } from '#services/preferences.svelte.ts';

/** A collected passage, or some `words` of it. */
export interface TrayItem {
  text: string;
  ref: string;
  words?: string;
}

export const tray = preference<TrayItem[]>('reader.tray', []);

export function collect(item: TrayItem): void {
  const isSame = ({ text, ref, words }: TrayItem): boolean =>
    text === item.text && ref === item.ref && words === item.words;
  if (!tray.value.some(isSame)) tray.value = [...tray.value, item];
}
