<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import { installation } from '#services/installation.svelte.ts';
  import { offline } from '#services/offline.svelte.ts';
  import { updates } from '#services/updates.svelte.ts';
  import { uiMessages } from '#ui/messages.ts';
  import Popover from '#ui/Popover.svelte';
  import { shellMessages as m } from './messages/shell.ts';
  import { update } from './update.ts';

  const { status, savedBytes, totalBytes } = $derived(offline);
  const Icon = $derived(status === 'ready' ? CircleCheck : status === 'saving' ? CloudDownload : CloudOff);
  const share = $derived(totalBytes ? savedBytes / totalBytes : 0);
</script>

{#if updates.isReady}
  <button class="button primary" title={m.updateHint} onclick={update}>{m.update}</button>
{/if}
<Popover label={m[status]} class="quiet offline">
  {#snippet trigger()}
    <span class="icon {status}"><Icon size={18} /></span>
    <span class="label small soft">{m[status]}</span>
    {#if status === 'saving'}<progress class="mini" value={share} aria-hidden="true"></progress>{/if}
  {/snippet}
  <div class="stack detail">
    <h2>{m[status]}</h2>
    <p class="soft">{m[`${status}Detail`]}</p>
    <progress value={share} aria-label={m.saving}></progress>
    <p class="small soft">{m.megabytes(savedBytes, totalBytes)}</p>
    {#if status === 'paused' || status === 'noRoom'}
      <button class="button" onclick={() => offline.retry()}>{uiMessages.tryAgain}</button>
    {/if}
    {#if installation.canPrompt}
      <button class="button primary" onclick={() => installation.install()}>{m.install}</button>
    {/if}
  </div>
</Popover>

<style>
  :global(.button.offline) {
    position: relative;
    padding-inline: 9px;
  }
  .icon {
    display: flex;
    color: var(--ink-soft);
  }
  .ready {
    color: var(--good);
  }
  .paused,
  .noRoom {
    color: var(--danger);
  }
  .mini {
    position: absolute;
    inset-inline: 9px;
    bottom: 1px;
    width: calc(100% - 18px);
    height: 3px;
  }
  .detail {
    width: 18rem;
    gap: 10px;
    padding: 10px;
  }
  @media (width < 44rem) {
    .label {
      display: none;
    }
  }
</style>
