<!-- @component An entry of Strong's dictionaries, with its related words. -->
<script lang="ts">
  import { makeAddress } from '#services/addresses.ts';
  import { glossSources, renderingsOf } from '#services/glosses.ts';
  import { derivedFrom, lexiconOfNumber, loadLexicon, shortGloss, transliterate } from '#services/lexicon.ts';
  import { numbersOf } from '#services/typesetting.ts';
  import { latest } from '../latest.svelte.ts';
  import { studyMessages as m } from '../study/messages.ts';

  const { number, onopen }: { number: string; onopen: (number: string) => void } = $props();
  const MOST_RENDERINGS = 12;
  const language = $derived(number.startsWith('G') ? 'grc' : 'hbo');
  const job = latest(
    () => number,
    async (key) => {
      const lexicon = await loadLexicon(lexiconOfNumber(key));
      const translations = await Promise.all(
        glossSources().map(async (text) => ({ text, found: (await renderingsOf(text))[key] ?? [] })),
      );
      const entry = lexicon[key];
      return {
        lexicon,
        entry,
        derived: entry ? derivedFrom(lexicon, key) : [],
        translations: translations.filter(({ found }) => found.length),
      };
    },
  );
</script>

{#snippet linked(words: string)}
  {#each words.split(/(\b[HG]\d+\b|\p{sc=Hebrew}[\p{sc=Hebrew}\p{M} ]*)/u) as part, at (at)}{#if at % 2 === 0}{part}{:else if /^[HG]/.test(part)}<button
        class="link"
        onclick={() => onopen(numbersOf(part)[0])}
      >
        {part}
      </button>{:else}<bdi lang="hbo">{part}</bdi>{/if}{/each}
{/snippet}

{#if job.value?.entry}
  {@const { entry, lexicon, derived, translations } = job.value}
  <article>
    <h3>
      <bdi lang={language}>{entry.lemma}</bdi>
      <span class="latin">{entry.transliteration ?? transliterate(entry.lemma)}</span>
      <a href={makeAddress('lexicon', { entry: number })}>{number}</a>
    </h3>
    <p lang="en" dir="ltr">{@render linked(entry.definition ?? '')}</p>
    {#if entry.derivation}<p>
        <b>{m.derivation}</b> <span lang="en" dir="ltr">{@render linked(entry.derivation)}</span>
      </p>{/if}
    {#if entry.renderings}<p>
        <b>{m.renderings}</b> <span lang="en" dir="ltr">{@render linked(entry.renderings)}</span>
      </p>{/if}
    {#each translations as { text, found } (text.id)}
      <p>
        <b>{m.renderedIn(text.abbreviation)}</b>
        <bdi lang={text.language}>
          {found
            .slice(0, MOST_RENDERINGS)
            .map(([words, count]) => `${words} (${count})`)
            .join(', ')}
        </bdi>
      </p>
    {/each}
    {#if derived.length}
      <details class="fold">
        <summary>{m.derived} ({derived.length})</summary>
        {#each derived as other (other)}
          <button class="menu-item" onclick={() => onopen(other)}>
            <bdi lang={language}>{lexicon[other]?.lemma}</bdi><span class="soft" lang="en" dir="ltr">
              {shortGloss(other, lexicon[other])}
            </span>
          </button>
        {/each}
      </details>
    {/if}
  </article>
{:else if job.value}<p class="soft">{m.noEntry(number)}</p>
{:else if job.error}<p class="error" role="alert">{job.error}</p>{/if}

<style>
  article {
    display: grid;
    gap: 6px;
  }
  h3 {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 12px;
    font: 1.5rem var(--font-text);
  }
  .latin {
    color: var(--ink-soft);
    font-size: 1.05rem;
  }
  h3 a {
    align-content: center;
    min-width: var(--target);
    min-height: var(--target);
    font: 0.85rem var(--font-ui);
  }
  p {
    font: 1.05rem/1.45 var(--font-text);
  }
  b {
    color: var(--ink-soft);
    font: 600 0.78rem var(--font-ui);
  }
  .link {
    padding: 10px 2px;
    margin-block: -10px;
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
  }
</style>
