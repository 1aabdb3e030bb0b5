<script lang="ts">
  import type { Frame, Grid } from '#core/matrix/grid.ts';
  import type { MarkedWord } from '#services/addresses.ts';
  import { spellWord } from '#services/els.ts';
  import { recentWords, rememberWord, type Letters } from '#services/letters.ts';
  import { findInFrame } from '#services/matrix.ts';
  import Dialog from '#ui/Dialog.svelte';
  import WordField from '#ui/fields/WordField.svelte';
  import { messageOf } from '#ui/language.ts';
  import { matrixMessages as m } from './messages.ts';

  interface Props {
    letters: Letters;
    grid: Grid;
    frame: Frame;
    onmark: (word: MarkedWord) => void;
    onclose: () => void;
  }

  const { letters, grid, frame, onmark, onclose }: Props = $props();
  let word = $state('');
  let error = $state<string>();

  function onsubmit(event: Event): void {
    event.preventDefault();
    try {
      const hit = findInFrame(letters.stream.data.codes, grid, frame, spellWord(letters.stream, word));
      if (!hit) throw new Error(m.notInView);
      rememberWord(word.trim());
      onmark({ word: word.trim(), ...hit });
    } catch (problem) {
      error = messageOf(problem);
    }
  }
</script>

<Dialog title={m.markWord} {onclose}>
  <form class="stack" {onsubmit}>
    <WordField
      label={m.word}
      language={letters.text.language}
      bind:value={word}
      {error}
      recent={recentWords.value}
    />
    <p class="small soft">{m.markHint}</p>
    <button class="button primary">{m.mark}</button>
  </form>
</Dialog>
