<!-- @component A modal dialog, open for as long as it is rendered. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import { uiMessages as m } from './messages.ts';

  interface Props {
    title: string;
    onclose: () => void;
    children: Snippet;
    wide?: boolean;
  }

  const { title, onclose, children, wide = false }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
  let isClosed = false;

  /** Escape is heard at once: the `close` event comes a frame later, and would end a dialog opened meanwhile. */
  function close(): void {
    if (!isClosed) onclose();
    isClosed = true;
  }

  $effect(() => {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('form :is(input, textarea, select), [data-autofocus]')?.focus();
    return () => opener instanceof HTMLElement && opener.focus({ preventScroll: true });
  });
</script>

<dialog
  bind:this={dialog}
  class:wide
  aria-labelledby={id}
  onclose={close}
  oncancel={({ target }) => target === dialog && close()}
  onpointerdown={({ target }) => target === dialog && dialog.close()}
>
  <header>
    <h2 {id}>{title}</h2>
    <IconButton icon={X} label={m.close} onclick={() => dialog.close()} />
  </header>
  <div class="body">{@render children()}</div>
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    width: 28rem;
    max-width: calc(100vw - 20px);
    max-height: calc(var(--view-height) - min(32px, 3dvh));
    inset-block: var(--view-top) calc(100dvh - var(--view-top) - var(--view-height));
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--paper);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: #0006;
  }
  .wide {
    width: 50rem;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-block: 12px 6px;
    padding-inline: 20px 10px;
  }
  .body {
    overflow-y: auto;
    padding: 6px 20px 20px;
  }
  @media (height < 30rem) {
    header {
      padding-block: 2px 0;
    }
  }
</style>
