<!-- @component What the link or reference under the cursor leads to. -->
<script lang="ts">
  import type { VerseRange } from '#core/references/osis.ts';
  import { excerptOf } from '#services/notes/find.ts';
  import { catalogue } from '#services/notes/notes.ts';
  import { passagePreview } from '#services/notes/references.ts';
  import { formatReference } from '#services/references.ts';
  import { messageOf } from '#ui/language.ts';
  import { titleOf } from '../messages.ts';
  import { editorMessages as m } from './messages.ts';

  const { address, range, onopen }: { address: string; range?: VerseRange; onopen: () => void } = $props();
  const id = $derived(/^(?:#\/notes\/|attachment:)(\w+)$/.exec(address)?.[1]);
  const item = $derived(catalogue.get(id ?? ''));
</script>

<div class="link-card">
  <header>
    <strong dir="auto">
      {range
        ? formatReference(range)
        : item
          ? titleOf(item)
          : id
            ? m.missingNote
            : address.replace(/^#.*/, '')}
    </strong>
    <button class="button" onmousedown={(event) => event.preventDefault()} onclick={onopen}>{m.open}</button>
  </header>
  {#if range}
    {#await passagePreview(range) then { text, words }}
      <p class="scripture" lang={text.language} dir="auto">{words}</p>
    {:catch error}
      <p class="error">{messageOf(error)}</p>
    {/await}
  {:else if item?.kind === 'note'}
    <p class="soft" dir="auto">{excerptOf(item.body).text}</p>
  {/if}
</div>

<style>
  .link-card {
    --text-size: 1rem;
    max-width: min(26rem, 88vw);
    max-height: min(16rem, 40dvh);
    padding: 8px 12px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }
</style>
