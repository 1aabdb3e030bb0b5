<!-- @component A dialog that closes when `run` succeeds, and otherwise says why it did not. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '#ui/Dialog.svelte';
  import { isCancellation, messageOf } from '#ui/language.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { asHeading } from '../messages.ts';

  interface Props {
    title: string;
    action?: string;
    text?: string;
    disabled?: boolean;
    /** Is given the `value` of the button that was pressed. */
    run: (button: string) => unknown;
    onclose: () => void;
    children?: Snippet;
    buttons?: Snippet;
  }

  const {
    title,
    action = uiMessages.save,
    text,
    disabled = false,
    run,
    onclose,
    children,
    buttons,
  }: Props = $props();
  let error = $state<string>();
  let isBusy = $state(false);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    [isBusy, error] = [true, undefined];
    try {
      await run(event.submitter?.getAttribute('value') ?? '');
      onclose();
    } catch (failure) {
      if (!isCancellation(failure)) error = messageOf(failure);
    }
    isBusy = false;
  }
</script>

<Dialog title={asHeading(title)} {onclose}>
  <form class="stack" onsubmit={submit}>
    {#if text}<p>{text}</p>{/if}
    {@render children?.()}
    {#if error}<p class="error" role="alert">{error}</p>{/if}
    <div class="cluster">
      <button class="button primary" disabled={disabled || isBusy}>
        {isBusy ? uiMessages.working : action}
      </button>
      {@render buttons?.()}
      <button type="button" class="button" onclick={onclose}>{uiMessages.cancel}</button>
    </div>
  </form>
</Dialog>
