<!-- @component Passes on the address of the screen, which an installed app has no bar for. -->
<script lang="ts">
  import Share from '@lucide/svelte/icons/share-2';
  import { offerCommands } from '#services/commands.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { isCancellation } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { copyText } from '#ui/output.ts';
  import { shellMessages as m } from './messages/shell.ts';

  async function share(): Promise<void> {
    const url = location.href;
    // On a computer, a link is nearly always wanted on the clipboard.
    if ('share' in navigator && matchMedia('(pointer: coarse)').matches) {
      const isDone = await navigator.share({ title: document.title, url }).then(() => true, isCancellation);
      if (isDone) return;
    }
    await copyText(url, m.linkCopied);
  }

  const run = (): void => void attempt(share);
  offerCommands(() => [{ id: 'shell.share', label: m.share, run }]);
</script>

<IconButton icon={Share} label={m.share} onclick={run} />
