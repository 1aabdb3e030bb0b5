/** Once it is loaded, the slides follow whatever sounds in this tab, if it is what they show. */
import { untrack } from 'svelte';
import { slideOfStanza } from '#core/projector/state.ts';
import { toOsis } from '#core/references/osis.ts';
import { versification } from '#core/references/schemes.ts';
import { library } from '../library.svelte.ts';
import { nowPlaying } from '../now-playing.svelte.ts';
import { show } from './show.svelte.ts';

$effect.root(() => {
  const playing = $derived(nowPlaying.current?.isPlaying ? nowPlaying.current : undefined);
  const slide = $derived.by(() => {
    const { source, slides = [] } = show.showing ?? {};
    const { id, step, word } = playing?.hymn ?? {};
    return source?.kind === 'hymn' && source.hymn === id && step !== undefined
      ? slideOfStanza(slides, step, word)
      : -1;
  });
  const verse = $derived.by(() => {
    const passage = playing?.passage;
    const text = passage && library.find(passage.text);
    const kjv = text && versification(text.versification).toKjv(passage.verse).at(0);
    return kjv && toOsis(kjv);
  });

  // Only a change of stanza or verse moves the slide, so the operator can always step in.
  $effect(() => {
    if (slide >= 0) untrack(() => show.goTo(slide));
  });
  $effect(() => {
    if (verse) untrack(() => show.markVerse(verse));
  });
});
