<script lang="ts">
  import type { TextInfo } from '#core/text/types.ts';
  import type { Original } from '#services/dictionaries.ts';
  import { formatNumber } from '#ui/language.ts';
  import { dictionaryMessages as m } from './messages.ts';

  const {
    text,
    originals,
    addressFor,
  }: { text: TextInfo; originals: Original[]; addressFor: (word: string) => string } = $props();
  const MOST_RENDERINGS = 8;
</script>

<section class="card stack" aria-label={m.behind(text.title)}>
  <h2 class="soft small">{m.behind(text.title)}</h2>
  {#each originals as { number, count, entry, renderings } (number)}
    {@const isHebrew = number.startsWith('H')}
    <div>
      <p class="cluster">
        <bdi class="scripture" lang={isHebrew ? 'he' : 'grc'} dir={isHebrew ? 'rtl' : 'ltr'}>
          {entry?.lemma}
        </bdi>
        <i>{entry?.transliteration}</i>
        <a class="button quiet" href={addressFor(number)}>{number}</a>
        <span class="soft">{m.times(count)}</span>
      </p>
      <p lang={text.language} dir={text.direction}>
        {renderings
          .slice(0, MOST_RENDERINGS)
          .map(([words, times]) => `${words} (${formatNumber(times)})`)
          .join(', ')}
      </p>
      <p class="soft small" lang="en" dir="ltr">{entry?.definition}</p>
    </div>
  {/each}
</section>

<style>
  h2 {
    font-family: var(--font-ui);
  }
  .button {
    color: var(--accent);
  }
</style>
