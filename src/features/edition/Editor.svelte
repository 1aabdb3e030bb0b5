<script lang="ts">
  import type { TextInfo } from '#core/text/types.ts';
  import { changeAddress, readerAddress, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { ALL_BOOKS, bookName, findBook, parseOsis } from '#services/references.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import ChapterEditor from './ChapterEditor.svelte';
  import Differences from './Differences.svelte';
  import { editionMessages as m } from './messages.ts';

  const { text, route }: { text: TextInfo; route: Route } = $props();
  const navigator = useNavigator();
  const base = $derived(library.find(text.base ?? ''));
  const showsDifferences = $derived(route.params.get('view') === 'differences');
  const absent = $derived(text.kind === 'bible' ? ALL_BOOKS.filter((id) => !findBook(text, id)) : []);
  const books = $derived([
    ...text.books.map(({ id, title }) => ({ value: id, label: title ?? bookName(id) })),
    ...absent.map((id) => ({ value: id, label: m.newBook(bookName(id)) })),
  ]);
  const at = $derived(parseOsis(route.params.get('at') ?? '')?.first);
  const book = $derived(books.find(({ value }) => value === at?.book)?.value ?? text.books[0].id);
  const count = $derived(findBook(text, book)?.chapters.length ?? 0);
  const chapter = $derived(Math.min(at?.chapter || 1, count + 1));
  const chapters = $derived(
    Array.from({ length: count + 1 }, (_, index) => ({
      value: String(index + 1),
      label: index < count ? String(index + 1) : m.newChapter(index + 1),
    })),
  );

  const goTo = (place: string): void => navigator.go(changeAddress(route, { at: place }));
</script>

<h1><bdi>{text.title}</bdi></h1>
{#if base}<p class="soft">{m.basedOn(base.title)}</p>{/if}
<div class="cluster">
  {#if base}
    <a class="button" aria-current={!showsDifferences} href={changeAddress(route, { view: undefined })}>
      {m.text}
    </a>
    <a class="button" aria-current={showsDifferences} href={changeAddress(route, { view: 'differences' })}>
      {m.differences}
    </a>
  {/if}
  {#if chapter <= count}
    <a class="button" href={readerAddress(`${book}.${chapter}`, base ? [text.id, base.id] : [text.id])}>
      {m.read}
    </a>
  {/if}
</div>
{#if base && showsDifferences}
  <Differences {text} {base} address={route.address} />
{:else}
  <div class="place">
    {#if books.length > 1}<SelectField label={m.book} options={books} bind:value={() => book, goTo} />{/if}
    <SelectField
      label={m.chapter}
      options={chapters}
      bind:value={() => String(chapter), (number) => goTo(`${book}.${number}`)}
    />
  </div>
  <ChapterEditor {text} {base} bookId={book} {chapter} />
{/if}

<style>
  h1 {
    overflow-wrap: anywhere;
  }
  .place {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
    gap: 12px;
  }
</style>
