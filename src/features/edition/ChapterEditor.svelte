<script lang="ts">
  import type { Book } from '#core/text/book.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { editBook } from '#services/editions.ts';
  import { library } from '#services/library.svelte.ts';
  import { findBook } from '#services/references.ts';
  import TextArea from '#ui/fields/TextArea.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { editionMessages as m } from './messages.ts';
  import VerseDialog, { type OpenVerse } from './VerseDialog.svelte';

  const {
    text,
    base,
    bookId,
    chapter,
  }: { text: TextInfo; base?: TextInfo; bookId: string; chapter: number } = $props();
  const verses = new Job<OpenVerse[]>();
  let opened = $state.raw<OpenVerse>();
  let added = $state('');

  /** The base's unit at the same place. Several units may share a verse. */
  function wordsInBase(own: Book, old: Book | undefined, unit: number): string | undefined {
    const { verse } = own.address(unit);
    const match = (old?.seek(chapter, verse) ?? 0) + unit - own.seek(chapter, verse);
    return old && match < old.seek(chapter, verse + 1) ? old.text(match) : undefined;
  }

  $effect(() => {
    const [edition, id, number] = [text, bookId, chapter];
    const opening = [edition, base].map(async (one) => one && findBook(one, id) && library.book(one, id));
    void verses.run(async () => {
      const [own, old] = await Promise.all(opening);
      if (!own) return [];
      const { from, to } = own.unitsOfChapter(number);
      return Array.from({ length: to - from }, (_, step) => from + step).map((unit) => ({
        ...{ edition, book: id, unit, label: own.label(unit), words: own.text(unit) },
        baseWords: wordsInBase(own, old, unit),
      }));
    });
  });

  function append(event: Event): void {
    event.preventDefault();
    void attempt(async () => {
      await editBook(text, bookId, { kind: 'append', chapter, text: added });
      added = '';
    });
  }
</script>

<JobStatus job={verses} />
{#if verses.value?.length}
  <p class="soft small">{m.chooseVerse}</p>
  <div class="scripture" lang={text.language} dir={text.direction}>
    {#each verses.value as verse (verse.unit)}
      {@const isChanged = base !== undefined && verse.baseWords !== verse.words}
      <button type="button" class={['menu-item', isChanged && 'changed']} onclick={() => (opened = verse)}>
        <span class="number">{verse.label}</span><span>{verse.words}</span>
        {#if isChanged}<span class="visually-hidden">{m.changed}</span>{/if}
      </button>
    {/each}
  </div>
{/if}
<details class="fold" open={!base || verses.value?.length === 0}>
  <summary>{m.addVerses}</summary>
  <form class="stack" onsubmit={append}>
    <TextArea label={m.newVerses} hint={m.verseALine} language={text.language} bind:value={added} />
    <div><button class="button primary">{m.addVerses}</button></div>
  </form>
</details>
{#if opened}<VerseDialog verse={opened} baseTitle={base?.title} onclose={() => (opened = undefined)} />{/if}

<style>
  .menu-item {
    position: relative;
    align-items: baseline;
    overflow-wrap: anywhere;
  }
  .number {
    flex: none;
    min-width: 1.6em;
    color: var(--rubric);
    font: 0.8rem var(--font-ui);
  }
  .changed {
    background: var(--accent-wash);
  }
</style>
