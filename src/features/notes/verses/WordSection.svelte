<script lang="ts">
  import { excerptOf } from '#services/notes/find.ts';
  import { glossKeys, marksOn, saveGloss, spanIn } from '#services/notes/marks.ts';
  import { catalogue, noteAddress } from '#services/notes/notes.ts';
  import type { ReaderSelection, WordInPlace } from '#services/reader-extensions.ts';
  import { verseRange } from '#services/references.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import LiveInput from '../LiveInput.svelte';
  import { titleOf } from '../messages.ts';
  import { highlight, writeNote } from './marking.ts';
  import { verseMessages as m } from './messages.ts';

  const { place }: { place: WordInPlace } = $props();
  const { text, book, unit, word } = $derived(place);
  const address = $derived(book.address(unit));
  const keys = $derived(glossKeys(word, text));
  const gloss = $derived(catalogue.ofKind('gloss').find(({ value = '' }) => keys.includes(value)));
  const selection: ReaderSelection = $derived({
    text,
    range: verseRange(address),
    parts: [{ address, unit, from: word.from, to: word.to, text: word.text }],
  });
  const notes = $derived(
    marksOn(text, selection.range).flatMap(({ anchor, parent }) => {
      const { from = 0, to = Infinity } = spanIn(anchor, text, book, unit);
      return (from <= word.to && word.from <= to && catalogue.get(parent)) || [];
    }),
  );
</script>

<section class="stack" aria-label={m.yours}>
  <h3>{m.yours}</h3>
  {#key keys[0]}
    <LiveInput
      label={m.gloss}
      placeholder={m.gloss}
      title={m.glossHint}
      value={gloss?.body ?? ''}
      save={(body) => saveGloss(gloss?.value ?? keys[0], word.text, body)}
    />
  {/key}
  {#each new Set(notes) as note (note.id)}
    <p>
      <a href={noteAddress(note.id)}><bdi>{titleOf(note)}</bdi></a>
      <bdi class="soft small">{excerptOf(note.body).text}</bdi>
    </p>
  {/each}
  <div class="cluster">
    <button class="button" onclick={() => attempt(() => writeNote(selection))}>{m.onWord}</button>
    <button class="button" onclick={() => attempt(() => highlight(selection))}>{m.highlightWord}</button>
  </div>
</section>

<style>
  section {
    gap: 8px;
  }
</style>
