<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { storageFailure } from '#services/storage-failure.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { notices, warn, type Notice } from '#ui/notices.svelte.ts';
  import { recoveryMessages } from './messages/recovery.ts';
  import { shellMessages } from './messages/shell.ts';

  const TIME_TO_READ_MS = 6000;
  const TIME_TO_ACT_MS = 15_000;

  $effect(() => {
    if (!storageFailure.unread) return;
    untrack(() => {
      const action = { label: shellMessages.reload, run: () => location.reload() };
      notices.show({ text: recoveryMessages.unread, isError: true, action });
    });
  });

  $effect(() => {
    if (storageFailure.unsaved) untrack(() => warn([recoveryMessages.unsaved]));
  });

  function act(notice: Notice): void {
    notices.close(notice);
    notice.action?.run();
  }

  /** A notice never goes from under the pointer or the focus. */
  function closeInTime(notice: Notice, element: HTMLElement): () => void {
    const close = (): void => {
      if (!notice.isError && !element.matches(':hover, :focus-within')) notices.close(notice);
    };
    const timer = setInterval(close, notice.action ? TIME_TO_ACT_MS : TIME_TO_READ_MS);
    return () => clearInterval(timer);
  }

  /** Showing the popover again lifts it over any dialog that has opened since. */
  function raise(element: HTMLElement): void {
    void notices.list;
    element.togglePopover(false);
    element.togglePopover(true);
  }
</script>

<div class="notices" popover="manual" aria-live="polite" {@attach raise}>
  {#each notices.list as notice (notice)}
    <div class="notice card" {@attach (element) => closeInTime(notice, element)}>
      <span class:error={notice.isError}>{notice.text}</span>
      {#if notice.action}<button class="button" onclick={() => act(notice)}>
          {notice.action.label}
        </button>{/if}
      <IconButton icon={X} label={uiMessages.close} onclick={() => notices.close(notice)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    inset: auto 0 max(72px, 100dvh - var(--view-top) - var(--view-height) + 8px);
    display: grid;
    justify-items: center;
    gap: 8px;
    width: fit-content;
    max-width: min(36rem, 100vw - 24px);
    margin: 0 auto;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 10px;
    padding-block: 4px;
    padding-inline: 16px 4px;
    box-shadow: var(--shadow);
  }
  span {
    flex: 1;
  }
  .button {
    max-width: 45%;
  }
</style>
