<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { makeAddress } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { scriptOfText, shape } from '#services/display.ts';
  import { usePane } from '#services/focus.svelte.ts';
  import { digitSums, primeFactors, valueOf } from '#services/gematria.ts';
  import { loadLexicon, speltLike } from '#services/lexicon.ts';
  import { library } from '#services/library.svelte.ts';
  import type { WordInPlace } from '#services/reader-extensions.ts';
  import { numbersOf, wordsOf } from '#services/typesetting.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { formatNumber } from '#ui/language.ts';
  import { latest } from '../latest.svelte.ts';
  import Entry from '../lexicon/Entry.svelte';
  import { useReading } from '../reading.svelte.ts';
  import { studyMessages as m } from './messages.ts';
  import Usage from './Usage.svelte';
  import WordSummary from './WordSummary.svelte';

  const { place }: { place: WordInPlace } = $props();
  const reading = useReading();
  const pane = usePane();
  const { word, text } = $derived(place);
  const words = $derived(wordsOf(place.book, place.unit));
  const tagged = $derived([...new Set(numbersOf(word.lemma))]);
  const value = $derived(valueOf(word.text, text.language));
  const letters = $derived(
    shape(word.text, { points: false, accents: text.direction === 'ltr', breathings: true }),
  );
  const alike = latest(
    () => ({ script: scriptOfText(text.language), word }),
    async ({ script, word }) =>
      word.lemma || script === 'latin' ? [] : speltLike(await loadLexicon(script), word.form),
  );
  /** A related entry that the user has gone on to from a word. */
  let followed = $state.raw<{ from: WordInPlace; number: string }>();
  const related = $derived(followed?.from === place ? followed.number : undefined);
  const numbers = $derived(related ? [related] : tagged.length ? tagged : (alike.value ?? []));

  function step(by: number): void {
    const index = place.index + by;
    if (words[index]) reading.word = { ...place, index, word: words[index] };
  }
  const leftward = $derived(text.direction === 'rtl' ? 1 : -1);
  const labelOf = (by: number): string => (by > 0 ? m.nextWord : m.previousWord);

  offerCommands(() =>
    pane.isActive
      ? [1, -1].map((by) => ({
          id: `reader.word${by}`,
          label: labelOf(by),
          key: by > 0 ? '.' : ',',
          run: () => step(by),
        }))
      : [],
  );
</script>

<div class="head stack">
  <div class="steps" dir="ltr">
    <IconButton
      icon={ChevronLeft}
      label={labelOf(leftward)}
      disabled={!words[place.index + leftward]}
      onclick={() => step(leftward)}
    />
    <IconButton
      icon={ChevronRight}
      label={labelOf(-leftward)}
      disabled={!words[place.index - leftward]}
      onclick={() => step(-leftward)}
    />
  </div>
  <WordSummary {place} />
</div>
<div class="cluster">
  <a class="button" href={makeAddress('search', { text: text.id, q: letters })}>{m.findForm}</a>
  {#if library.dictionaries.length}<a class="button" href={makeAddress('dictionary', { q: letters })}>
      {m.dictionaries}
    </a>{/if}
  {#each tagged as number (number)}<a
      class="button"
      href={makeAddress('search', { text: text.id, q: number })}
    >
      {m.findLemma}{tagged.length > 1 ? ` (${number})` : ''}
    </a>{/each}
</div>
{#if !tagged.length && !related && numbers.length}<p class="soft small">{m.speltAlike}</p>{/if}
{#each numbers as number (number)}<Entry
    {number}
    onopen={(other) => (followed = { from: place, number: other })}
  />{/each}
{#if value}
  {@const factors = primeFactors(value)}
  <dl>
    <div>
      <dt>{m.value}</dt>
      <dd><a href={makeAddress('numbers', { q: letters })}>{formatNumber(value)}</a></dd>
    </div>
    <div>
      <dt>{m.digitSum}</dt>
      <dd><bdi>{digitSums(value).join(' → ') || value}</bdi></dd>
    </div>
    <div>
      <dt>{m.factors}</dt>
      <dd><bdi>{factors.length === 1 ? m.prime : factors.join(' × ') || value}</bdi></dd>
    </div>
  </dl>
{/if}
{#if tagged.length}<Usage {text} column="lemmas" key={related ?? tagged[0]} query={related ?? tagged[0]} />
{:else}<Usage {text} column="forms" key={word.form} query={letters} />{/if}
{#each reading.extensions as { WordSection }, at (at)}{#if WordSection}<WordSection {place} />{/if}{/each}

<style>
  .head {
    position: relative;
    gap: 6px;
  }
  .steps {
    position: absolute;
    inset: 6px -8px auto;
    display: flex;
    justify-content: space-between;
    pointer-events: none;
  }
  .steps :global(button) {
    pointer-events: auto;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 24px;
    margin: 0;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  dt {
    color: var(--ink-soft);
    font-size: 0.85rem;
  }
  dd {
    margin: 0;
    font-weight: 600;
  }
</style>
