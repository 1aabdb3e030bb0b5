<!-- @component Stands in for what threw or would not load, and offers the ways out. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { makeAddress } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { resetPreferences } from '#services/preferences.svelte.ts';
  import { updates } from '#services/updates.svelte.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import { messageOf } from '#ui/language.ts';
  import { notices } from '#ui/notices.svelte.ts';
  import { recoveryMessages as m } from './messages/recovery.ts';
  import { shellMessages } from './messages/shell.ts';
  import { update } from './update.ts';

  interface Props {
    error: unknown;
    /** The name of the screen that was to be shown. */
    screen: string;
    /** Draws it again. Absent if its files did not load. */
    retry?: () => void;
  }

  const { error, screen, retry }: Props = $props();
  const navigator = useNavigator();
  let isOutdated = $state(false);

  $effect(() => {
    if (!retry) updates.rescue().then((isSo) => (isOutdated = isSo), console.warn);
  });

  /** The cause is in the address or in a stored setting, or a reload would do. */
  function startAfresh(): void {
    const undo = resetPreferences();
    if (undo) notices.show({ text: m.settingsReset, action: { label: m.undo, run: undo } });
    const redraw = retry;
    navigator.go(makeAddress(screen));
    redraw?.();
  }
</script>

<EmptyState icon={TriangleAlert} title={shellMessages.broken}>
  <p role="alert">{isOutdated ? m.outdated : messageOf(error)}</p>
  <p>{m.nothingLost}</p>
  <div class="cluster">
    {#if isOutdated}
      <button class="button primary" onclick={update}>{shellMessages.update}</button>
    {:else}
      <button class="button primary" onclick={() => location.reload()}>{shellMessages.reload}</button>
    {/if}
    {#if retry}<button class="button" onclick={startAfresh}>{m.startAfresh}</button>{/if}
    {#if screen !== 'read'}<a class="button" href="#/read">{shellMessages.toReader}</a>{/if}
  </div>
</EmptyState>

<style>
  .cluster {
    justify-content: center;
  }
  [role='alert'] {
    overflow-wrap: anywhere;
  }
</style>
