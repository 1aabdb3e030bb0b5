<script lang="ts">
  import type { Script } from '#core/gematria/systems.ts';
  import { makeAddress } from '#services/addresses.ts';
  import { digitSums, primeFactors } from '#services/gematria.ts';
  import { hebrewWords, LARGEST_SPELLED, punctuatedNumeral } from '#services/number-systems.svelte.ts';
  import { formatNumber } from '#ui/language.ts';
  import { numbersMessages as m } from './messages.ts';

  const { value, script, system = '' }: { value: number; script: Script; system?: string } = $props();
  const TEXTS: Record<Script, string> = { hebrew: 'wlc', greek: 'sblgnt', latin: 'kjv' };
  const factors = $derived(primeFactors(value));
  const spellings = $derived(
    value >= 1 && value <= LARGEST_SPELLED
      ? [
          { label: m.numeral, words: punctuatedNumeral(value) },
          { label: m.masculine, words: hebrewWords(value, 'masculine') },
          { label: m.feminine, words: hebrewWords(value, 'feminine') },
        ]
      : [],
  );
  // The form has a box for reversing, where an id has a suffix.
  const isReversed = $derived(system.endsWith('-reversed') && system !== 'decade-reversed');
  const searchAddress = $derived(
    makeAddress('numbers', {
      tool: 'value',
      text: TEXTS[script],
      word: value,
      system: isReversed ? system.replace(/-reversed$/, '') : system,
      systemReversed: isReversed && 1,
    }),
  );
</script>

<div class="card stack">
  <output>{formatNumber(value)}</output>
  <dl>
    <dt>{m.digitSums}</dt>
    <dd>{digitSums(value).join(', ') || value}</dd>
    <dt>{m.factors}</dt>
    <dd><bdi>{factors.length === 1 ? m.prime : factors.join(' × ') || '–'}</bdi></dd>
    {#each spellings as { label, words } (label)}
      <dt>{label}</dt>
      <dd>
        <a href={makeAddress('search', { text: 'wlc', q: words.replace(/[׳״]/g, '') })}>
          <span class="scripture" lang="he" dir="rtl">{words}</span>
        </a>
      </dd>
    {/each}
  </dl>
  {#if value}<p><a class="button" href={searchAddress}>{m.findValue(value)}</a></p>{/if}
</div>

<style>
  output {
    font: 2.6rem/1 var(--font-text);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 6px 16px;
    margin: 0;
    --text-size: 1rem;
  }
  dt {
    color: var(--ink-soft);
  }
  dd {
    margin: 0;
  }
  dd a {
    text-decoration: none;
  }
</style>
