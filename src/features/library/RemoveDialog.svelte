<script lang="ts">
  import { library, type Holding } from '#services/library.svelte.ts';
  import { removeHolding } from '#services/shelf.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { libraryMessages as m } from './messages.ts';

  const { holding, onclose }: { holding: Holding; onclose: () => void } = $props();

  async function remove(): Promise<void> {
    const text = m.removed(holding.title);
    await removeHolding(holding);
    notices.show({ text });
    onclose();
  }
</script>

<Dialog title={m.removeTitle(holding.title)} {onclose}>
  <div class="stack">
    <p>{holding.origin === 'edition' ? m.removeEdition : m.removeImported}</p>
    {#if library.texts.some(({ base }) => base === holding.id)}<p>{m.removeBase}</p>{/if}
    <div class="cluster">
      <button type="button" class="button primary" onclick={() => attempt(remove)}>{m.remove}</button>
      <button type="button" class="button" data-autofocus onclick={onclose}>{uiMessages.cancel}</button>
    </div>
  </div>
</Dialog>
