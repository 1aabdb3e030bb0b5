import { catalogue } from '#services/notes/catalogue.svelte.ts';
import { passageClipping } from '#services/notes/clippings.ts';
import { allMarks, decorations } from '#services/notes/marks.ts';
import { purge } from '#services/notes/organise.ts';
import type { ReaderExtension } from '#services/reader-extensions.ts';
import { clip } from '../clip.ts';
import { noteLabels } from '../screen.ts';
import { attachNote, highlight, highlightsIn, writeNote } from './marking.ts';
import { verseMessages as m } from './messages.ts';
import WordSection from './WordSection.svelte';

/** All that the margin shows, so that typing in a note does not redraw the reader. */
const shownNow = (): string =>
  [...allMarks(), ...catalogue.ofKind('gloss')]
    .map(({ id, changedAt, parent }) => `${id} ${changedAt} ${catalogue.get(parent)?.title ?? ''}`)
    .join();

export default {
  decorate: decorations,
  watch(redraw) {
    let shown: string | undefined;
    return catalogue.watch(() => {
      const before = shown;
      if ((shown = shownNow()) !== before) redraw();
    });
  },
  actions: (selection) => [
    { label: m.write, run: () => writeNote(selection) },
    { label: m.highlight, run: () => highlight(selection) },
    ...(highlightsIn(selection).length
      ? [{ label: m.unhighlight, run: () => purge(highlightsIn(selection)) }]
      : []),
    { label: m.attach, run: () => attachNote(selection) },
    { label: noteLabels.clip, run: () => clip(passageClipping(selection)) },
  ],
  WordSection,
} satisfies ReaderExtension;
