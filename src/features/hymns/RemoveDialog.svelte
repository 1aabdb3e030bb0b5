<script lang="ts">
  import type { Hymn } from '#core/hymns/hymn.ts';
  import { removeHymns } from '#services/hymns/hymns.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { hymnMessages as m } from './messages.ts';

  const { title, hymns, onclose }: { title: string; hymns: Hymn[]; onclose: () => void } = $props();
  const navigator = useNavigator();

  async function remove(): Promise<void> {
    const doomed = hymns;
    onclose();
    navigator.replace('#/hymns');
    await removeHymns(doomed);
  }
</script>

<Dialog {title} {onclose}>
  <div class="stack">
    <p>{m.confirmRemove(hymns.length)}</p>
    <div class="cluster">
      <button type="button" class="button primary" onclick={() => attempt(remove)}>{m.remove}</button>
      <button type="button" class="button" onclick={onclose}>{uiMessages.cancel}</button>
    </div>
  </div>
</Dialog>
