/** In the reader: hymns on a verse, reading aloud, and a light on the verse that is sounding. */
import { makeAddress } from '#services/addresses.ts';
import { nowPlaying } from '#services/now-playing.svelte.ts';
import type { ReaderAction, ReaderExtension, ReaderSelection } from '#services/reader-extensions.ts';
import { convertVerse, rangeToOsis, toOsis } from '#services/references.ts';
import { defineMessages } from '#ui/language.ts';
import { notices } from '#ui/notices.svelte.ts';

export const soundActions = defineMessages('soundActions', {
  hymns: 'Hymns on this verse',
  listen: 'Listen',
  pause: 'Pause the sound',
  chant: 'Hear as music',
});

/** From one verse it goes on to the end of the book; several are read alone. */
async function listen({ text, range }: ReaderSelection): Promise<void> {
  const { ReadingAloud } = await import('#services/sound/reading-aloud.svelte.ts');
  const reading = new ReadingAloud(text, range);
  if (toOsis(range.first) === toOsis(range.last)) reading.afterwards = 'go-on';
  reading.onerror = (message) => notices.show({ text: message, isError: true });
  void reading.play();
}

function actions(selection: ReaderSelection): ReaderAction[] {
  const { text, range } = selection;
  if (text.kind !== 'bible') return [];
  const verse = convertVerse(range.first, text.versification, 'kjv').at(0);
  const { current } = nowPlaying;
  return [
    current?.isPlaying
      ? { label: soundActions.pause, run: () => current.pause() }
      : { label: soundActions.listen, run: () => listen(selection) },
    ...(verse
      ? [{ label: soundActions.hymns, address: makeAddress('hymns', { verse: toOsis(verse) }) }]
      : []),
    ...(/^(he|hbo)\b/.test(text.language)
      ? [
          {
            label: soundActions.chant,
            address: makeAddress('chant', { text: text.id, ref: rangeToOsis(range) }),
          },
        ]
      : []),
  ];
}

const extension: ReaderExtension = {
  actions,
  decorate(text, book) {
    const { text: sounding, verse } = nowPlaying.current?.passage ?? {};
    if (sounding !== text.id || verse?.book !== book.id) return [];
    const { from, to } = book.unitsOfVerse(verse.chapter, verse.verse);
    return Array.from({ length: to - from }, (_, step) => ({ unit: from + step, colour: 'goldenrod' }));
  },
  watch: (redraw) =>
    $effect.root(() => {
      const place = $derived(JSON.stringify(nowPlaying.current?.passage));
      let shown: string | undefined;
      $effect(() => {
        if (place !== shown) redraw();
        shown = place;
      });
    }),
};

export default extension;
