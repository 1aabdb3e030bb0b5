<script lang="ts">
  import type { Command } from '#services/commands.svelte.ts';
  import type { Screen } from '#services/screens.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { shellMessages } from '../messages/shell.ts';
  import KeyList from './KeyList.svelte';
  import Manual from './Manual.svelte';
  import { helpMessages as m, keyMessages } from './messages.ts';

  interface Props {
    screen?: Screen;
    tab: 'manual' | 'keys';
    commands: Command[];
    onguide: () => void;
    onclose: () => void;
  }

  let { screen, tab, commands, onguide, onclose }: Props = $props();
</script>

<Dialog title={shellMessages.help} wide {onclose}>
  <div class="stack">
    <div class="cluster">
      <button class="button quiet" aria-pressed={tab === 'manual'} onclick={() => (tab = 'manual')}>
        {m.manual}
      </button>
      <button class="button quiet" aria-pressed={tab === 'keys'} onclick={() => (tab = 'keys')}>
        {keyMessages.title}
      </button>
      <button class="button" onclick={onguide}>{shellMessages.showGuide}</button>
    </div>
    {#if tab === 'keys'}
      <KeyList {commands} />
    {:else}
      {#if screen?.section}<p>{m[screen.section]}</p>{/if}
      <Manual page={screen?.manual ?? 'reader'} />
    {/if}
  </div>
</Dialog>
