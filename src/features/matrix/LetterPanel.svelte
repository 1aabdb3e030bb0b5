<!-- @component The word and verse of the picked letter. Its height is fixed, so that a tap never moves the matrix. -->
<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Letters } from '#services/letters.ts';
  import { contextOf, type LetterContext } from '#services/matrix.ts';
  import { placeLabel, verseRange } from '#services/references.ts';
  import Excerpt from '#ui/Excerpt.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import Popover from '#ui/Popover.svelte';
  import { matrixMessages as m } from './messages.ts';
  import { toolsAt } from './onward.ts';

  const {
    letters,
    width,
    position,
    onread,
  }: { letters: Letters; width: number; position?: number; onread: () => void } = $props();
  const context = new Job<LetterContext>();
  const { language, direction } = $derived(letters.text);

  $effect(() => {
    const [source, at] = [letters, position];
    if (at === undefined) context.clear();
    else void context.run(() => contextOf(source, at));
  });

  const showHit = (element: HTMLElement): void =>
    element.querySelector('mark')?.scrollIntoView({ block: 'nearest' });
</script>

<div class="panel">
  <div class="head">
    <p role="status">
      {#if context.value}
        {@const { verse, word, from, to, place, position } = context.value}
        <Excerpt
          excerpt={{
            text: verse.slice(word.from, word.to),
            language,
            direction,
            hits: [{ from: from - word.from, to: to - word.from }],
          }}
        />
        <span>
          <strong>{placeLabel(letters.text, verseRange(place))}</strong>
          <span class="soft small">{m.letterAt(position)}</span>
        </span>
      {:else}
        <span class={context.error ? 'error' : 'soft'}>{context.error ?? m.tapHint}</span>
      {/if}
    </p>
    {#if position !== undefined}
      <Popover label={m.fromHere}>
        {#snippet trigger()}<Ellipsis size={19} />{/snippet}
        {#each toolsAt(letters, position, width) as { label, address } (address)}<a
            class="menu-item"
            href={address}
          >
            {label}
          </a>{/each}
      </Popover>
    {/if}
    <button class="button" aria-label={m.readHere} onclick={onread}>
      <BookOpen size={17} /><span class="words">{m.readHere}</span>
    </button>
  </div>
  {#if context.value}
    {#key context.value}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <p class="verse" tabindex="0" dir={direction} {@attach showHit}>
        <Excerpt excerpt={{ text: context.value.verse, language, direction, hits: [context.value.word] }} />
      </p>
    {/key}
  {/if}
</div>

<style>
  .panel {
    display: flex;
    flex-direction: column;
    container-type: inline-size;
    flex: none;
    height: 7.5rem;
    padding: 6px var(--gutter);
    border-top: 1px solid var(--line);
  }
  .head,
  .head p {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: clamp(4px, 1.5cqi, 12px);
  }
  .head p {
    flex: 1;
    justify-content: start;
  }
  .verse {
    overflow-y: auto;
    --text-size: 1rem;
  }
  @container (width < 28rem) {
    .words {
      display: none;
    }
  }
</style>
