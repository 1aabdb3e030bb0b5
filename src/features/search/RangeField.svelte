<!-- @component A range of one or more pieces: typed, or chosen from groups, books and the user's named ranges. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { BookGroup } from '#core/search/scope.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { namedRanges } from '#services/named-values.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import { parseOsis, toOsis } from '#services/references.ts';
  import { placeName } from '#services/search/places.ts';
  import { BOOK_GROUPS, checkRange, piecesOf } from '#services/search/search.ts';
  import { reportUnread } from '#services/storage-failure.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import Field from '#ui/fields/Field.svelte';
  import Popover from '#ui/Popover.svelte';
  import { rangeMessages as m } from './messages.ts';
  import NamedValues from './NamedValues.svelte';
  import { toggled } from './params.ts';

  interface Props {
    value: string;
    text?: TextInfo;
    label?: string;
    /** What an empty range means. */
    placeholder?: string;
  }

  let { value = $bindable(), text, label = m.range, placeholder = m.whole }: Props = $props();
  let dialog = $state<'books' | 'named'>();
  const error = $derived(checkRange(text, value));
  const groups = $derived(
    (Object.keys(BOOK_GROUPS) as BookGroup[]).filter((group) => !checkRange(text, group)),
  );
  const pieces = $derived(piecesOf(value));
  /** A text of one book offers its chapters. */
  const parts = $derived(
    text?.books.flatMap(({ id, chapters }) =>
      text.books.length > 1
        ? { book: id }
        : chapters.flatMap((last, at) => (last ? { book: id, chapter: at + 1 } : [])),
    ) ?? [],
  );
  const readingPlace = preference('reader.place', '');
  const cursor = $derived(parseOsis(readingPlace.value)?.first);
  const onwards = $derived(cursor ? `${toOsis(cursor)}-${text?.books.at(-1)?.id}` : '');
  const close = (): void => (dialog = undefined);
</script>

<Field {label} {error}>
  {#snippet children(control)}
    <div class="line">
      <input class="input" autocomplete="off" {placeholder} bind:value {...control} />
      <Popover label={m.choose}>
        {#snippet trigger()}<ChevronDown size={19} />{/snippet}
        <button type="button" class="menu-item" onclick={() => (value = '')}>{placeholder}</button>
        {#each groups as group (group)}
          <button type="button" class="menu-item" onclick={() => (value = group)}>{m[group]}</button>
        {/each}
        {#if cursor && !checkRange(text, onwards)}
          <button type="button" class="menu-item" onclick={() => (value = onwards)}>
            {m.onwards(placeName(text, cursor))}
          </button>
        {/if}
        <button type="button" class="menu-item" onclick={() => (dialog = 'books')}>{m.books}</button>
        {#await namedRanges.list().catch(reportUnread) then named}
          {#each named ?? [] as range (range.id)}
            <button type="button" class="menu-item" onclick={() => (value = range.value)}>
              <bdi>{range.name}</bdi>
            </button>
          {/each}
        {/await}
        <button type="button" class="menu-item" onclick={() => (dialog = 'named')}>{m.named}</button>
      </Popover>
    </div>
  {/snippet}
</Field>

{#if dialog === 'books'}
  <Dialog title={m.booksTitle} wide onclose={close}>
    <div class="books">
      {#each parts as part (toOsis(part))}
        {@const id = toOsis(part)}
        <Check
          label={placeName(text, part)}
          bind:checked={() => pieces.includes(id), () => (value = toggled(pieces, id).join('; '))}
        />
      {/each}
    </div>
    <button type="button" class="button primary" onclick={close}>{m.done}</button>
  </Dialog>
{:else if dialog === 'named'}
  <Dialog title={m.namedTitle} onclose={close}>
    <div class="stack">
      <p class="soft">{m.namedHint}</p>
      {#if value}<p><bdi class:error>{error ?? value}</bdi></p>{/if}
      <NamedValues
        store={namedRanges}
        value={error ? '' : value.trim()}
        onsaved={close}
        onchoose={(range) => {
          value = range.value;
          close();
        }}
      />
    </div>
  </Dialog>
{/if}

<style>
  .line {
    display: flex;
    gap: 2px;
  }
  .books {
    columns: 9.5rem;
    margin-block-end: 12px;
  }
</style>
