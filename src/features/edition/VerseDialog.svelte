<script lang="ts" module>
  import type { TextInfo } from '#core/text/types.ts';

  export interface OpenVerse {
    /** As it was when the verse was read, so that a change from another window is noticed. */
    edition: TextInfo;
    book: string;
    unit: number;
    label: string;
    words: string;
    baseWords?: string;
  }
</script>

<script lang="ts">
  import { editBook, type Edit } from '#services/editions.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextArea from '#ui/fields/TextArea.svelte';
  import { messageOf } from '#ui/language.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { editionMessages as m } from './messages.ts';

  const { verse, baseTitle, onclose }: { verse: OpenVerse; baseTitle?: string; onclose: () => void } =
    $props();
  const { edition, book, unit, baseWords } = $derived(verse);
  let words = $derived(verse.words);
  let error = $state<string>();

  function save(event: Event, edit: Edit): void {
    event.preventDefault();
    editBook(edition, book, edit).then(onclose, (reason) => (error = messageOf(reason)));
  }
</script>

<Dialog title={m.verse(verse.label)} {onclose} wide>
  <form class="stack" onsubmit={(event) => save(event, { kind: 'respell', unit, text: words })}>
    <TextArea label={m.text} language={edition.language} rows={4} {error} bind:value={words} />
    {#if baseTitle && baseWords && baseWords !== words}
      <p class="soft small">{m.inBase(baseTitle)}</p>
      <p class="scripture" lang={edition.language} dir={edition.direction}>{baseWords}</p>
      <div><button type="button" class="button" onclick={() => (words = baseWords)}>{m.restore}</button></div>
    {/if}
    <div class="cluster">
      <button class="button primary">{uiMessages.save}</button>
      <button type="button" class="button quiet" onclick={(event) => save(event, { kind: 'remove', unit })}>
        {m.removeVerse}
      </button>
    </div>
  </form>
</Dialog>
