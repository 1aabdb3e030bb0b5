<!-- @component A document's headings, or a hymn book's titles. -->
<script lang="ts">
  import type { TextInfo } from '#core/text/types.ts';
  import { chapterLabel } from '#services/references.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { menuMessages as m } from './messages.ts';

  const {
    text,
    current,
    onpick,
    onclose,
  }: { text: TextInfo; current: number; onpick: (ref: string) => void; onclose: () => void } = $props();
  const entries = $derived(
    text.books.flatMap(({ id, contents, chapters }) =>
      contents?.length
        ? contents.map(({ title, level, chapter, verse }) => ({
            title,
            level,
            chapter,
            ref: `${id}.${chapter}.${verse}`,
          }))
        : chapters.map((_, at) => ({
            title: chapterLabel(text, { book: id, chapter: at + 1 }),
            level: 1,
            chapter: at + 1,
            ref: `${id}.${at + 1}`,
          })),
    ),
  );
  const here = $derived(entries.find(({ chapter }) => chapter === current));
</script>

<Dialog title={m.contents} {onclose}>
  <div lang={text.language} dir={text.direction}>
    {#each entries as entry, at (at)}
      <button
        class="menu-item"
        aria-current={entry === here}
        data-autofocus={entry === here || undefined}
        style:padding-inline-start="{entry.level}em"
        onclick={() => onpick(entry.ref)}
      >
        {entry.title}
      </button>
    {/each}
  </div>
</Dialog>

<style>
  [aria-current='true'] {
    background: var(--accent-wash);
  }
</style>
