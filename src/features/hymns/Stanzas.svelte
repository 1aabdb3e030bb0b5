<script lang="ts">
  import type { Hymn, Stanza } from '#core/hymns/hymn.ts';
  import { directionOf, isVerse } from '#services/hymns/hymns.ts';
  import { hymnMessages as m } from './messages.ts';
  import { stanzaName } from '#services/hymns/stanza-names.ts';
  import { glideTo } from '#ui/reveal.ts';

  interface Props {
    hymn: Hymn;
    /** The label of the stanza that is being sung, and the place of the word in it. */
    current?: string;
    word?: number;
    /** Shows the current stanza alone, as under a score. */
    isAlone?: boolean;
    onpick?: (label: string) => void;
  }

  const { hymn, current, word = -1, isAlone = false, onpick }: Props = $props();
  let box: HTMLElement;
  const labels = $derived(
    isAlone ? [current] : [...new Set([...hymn.order, ...hymn.stanzas.map(({ label }) => label)])],
  );
  const stanzas = $derived(
    labels.flatMap((label) => hymn.stanzas.find((stanza) => stanza.label === label) ?? []),
  );
  const followed = $derived(isAlone ? undefined : current);

  function linesOf({ lines }: Stanza): { first: number; words: string[] }[] {
    let count = 0;
    return lines
      .map((line) => line.split(' '))
      .map((words) => ({ first: (count += words.length) - words.length, words }));
  }

  $effect(() => {
    if (followed) glideTo(box.querySelector('[aria-current]'));
  });
</script>

<!-- A stanza's number stands where its lines begin, whichever way the interface runs. -->
<div class="stanzas" dir={directionOf(stanzas.at(0)?.lines.join(' ') ?? '')} bind:this={box}>
  {#each stanzas as stanza (stanza.label)}
    {@const { label } = stanza}
    <div class={['stanza', !isVerse(label) && 'refrain']} aria-current={label === current || undefined}>
      {#if onpick && isVerse(label)}
        <button
          type="button"
          class="button quiet icon"
          aria-label={m.singFrom(stanzaName(label))}
          onclick={() => onpick(label)}
        >
          {stanzaName(label)}
        </button>
      {:else}<span class="name soft small">{stanzaName(label)}</span>{/if}
      <div class="lines" lang={hymn.language} dir="auto">
        {#if label === current && word >= 0}
          {#each linesOf(stanza) as { first, words }, line (line)}
            <p>
              {#each words as text, index (index)}{index ? ' ' : ''}<span
                  class={[first + index === word && 'sung']}
                >
                  {text}
                </span>{/each}
            </p>
          {/each}
        {:else}
          {#each stanza.lines as line, index (index)}<p>{line}</p>{/each}
        {/if}
      </div>
    </div>
  {/each}
</div>

<style>
  .stanza {
    display: grid;
    grid-template-columns: 3.2rem minmax(0, 1fr);
    gap: 6px;
    align-items: baseline;
    padding-block: 10px;
    padding-inline-end: 8px;
    border-radius: var(--radius);
    scroll-margin-block: 110px 24px;
  }
  .stanza[aria-current] {
    background: var(--accent-wash);
  }
  .name {
    text-align: center;
    overflow-wrap: anywhere;
  }
  .lines {
    font: 1.25rem/1.5 var(--font-text);
    overflow-wrap: anywhere;
  }
  .refrain .lines {
    font-style: italic;
  }
  p {
    padding-inline-start: 1.2em;
    text-indent: -1.2em;
  }
</style>
