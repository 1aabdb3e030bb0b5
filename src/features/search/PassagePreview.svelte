<!-- @component A hit among the verses around it. -->
<script lang="ts">
  import type { RowSubject } from '#core/results/list.ts';
  import { library } from '#services/library.svelte.ts';
  import { parseVerse } from '#services/references.ts';
  import { placeName } from '#services/search/places.ts';
  import Excerpt from '#ui/Excerpt.svelte';
  import { messageOf } from '#ui/language.ts';

  const { subject }: { subject: RowSubject } = $props();
  const AROUND = [-2, -1, 0, 1, 2];
  const text = $derived(library.find(subject.text ?? ''));
  const bookId = $derived(parseVerse(subject.ref ?? '').book);
  const loading = $derived(text && library.book(text, bookId));

  function reveal(verse: HTMLElement): void {
    const scroller = verse.offsetParent;
    scroller?.scrollTo(0, verse.offsetTop - Math.max(0, scroller.clientHeight - verse.offsetHeight) / 2);
  }
</script>

{#await loading then book}
  {#if text && book && subject.found}
    {@const { unit, hits } = subject.found}
    {@const { language, direction } = text}
    <div class="passage">
      <h2>{placeName(text, book.address(unit))}</h2>
      {#key unit}
        {#each AROUND.map((step) => unit + step).filter((at) => at >= 0 && at < book.unitCount) as at (at)}
          <p dir={direction} class:soft={at !== unit} {@attach at === unit && reveal}>
            <sup>{book.address(at).verse}</sup>
            <Excerpt excerpt={{ text: book.text(at), language, direction, hits: at === unit ? hits : [] }} />
          </p>
        {/each}
      {/key}
    </div>
  {/if}
{:catch error}
  <p class="passage error">{messageOf(error)}</p>
{/await}

<style>
  .passage {
    display: grid;
    gap: 8px;
    padding: 6px 18px 18px;
    --text-size: 1.1rem;
  }
  sup {
    color: var(--rubric);
  }
</style>
