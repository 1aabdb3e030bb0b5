<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { offerCommands } from '#services/commands.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { useReading, type StudyTab } from '../reading.svelte.ts';
  import { studyMessages as m } from './messages.ts';
  import SelectionTools from './SelectionTools.svelte';
  import VerseReferences from './VerseReferences.svelte';
  import Versions from './Versions.svelte';
  import WordCard from './WordCard.svelte';

  const { onwords, onclose }: { onwords: () => void; onclose: () => void } = $props();
  const reading = useReading();
  const tabs: StudyTab[] = $derived(
    reading.kjv ? ['word', 'references', 'versions'] : ['word', 'references'],
  );

  function open(tab: StudyTab): void {
    if (tab === 'word' && !reading.word) onwords();
    else reading.tab = tab;
  }

  offerCommands(() => [{ id: 'reader.closeStudy', label: uiMessages.close, key: 'Escape', run: onclose }]);
</script>

<aside aria-label={m.panel}>
  <header>
    <div class="sideways">
      {#each tabs as tab (tab)}<button
          class="button quiet"
          aria-pressed={reading.tab === tab}
          onclick={() => open(tab)}
        >
          {m[tab]}
        </button>{/each}
    </div>
    <IconButton icon={X} label={uiMessages.close} onclick={onclose} />
  </header>
  <div class="stack">
    {#if reading.tab === 'word'}
      {#if reading.word}<WordCard place={reading.word} />{:else}<p class="soft">{m.tapWord}</p>{/if}
    {:else}
      <h2><bdi>{reading.label}</bdi></h2>
      <SelectionTools />
      {#if reading.kjv && reading.tab === 'references'}<VerseReferences
          verse={reading.kjv}
        />{:else if reading.kjv}<Versions />{/if}
    {/if}
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex: 0 0 min(24rem, 55%);
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-inline-start: 1px solid var(--line);
    background: var(--raised);
  }
  header {
    display: flex;
    align-items: center;
    padding: 4px 8px;
  }
  header .button {
    padding-inline: 10px;
    outline-offset: -2px;
  }
  .sideways {
    display: flex;
    flex: 1;
    background: none;
  }
  .stack {
    position: relative;
    overflow-y: auto;
    padding: 6px 18px 24px;
  }
  @container reader (width < 50rem) and ((width < 34rem) or (aspect-ratio < 1.6)) {
    aside {
      flex-basis: 52%;
      border-block-start: 1px solid var(--line-strong);
      border-inline-start: 0;
    }
  }
</style>
