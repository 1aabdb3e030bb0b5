<script lang="ts">
  import PenLine from '@lucide/svelte/icons/pen-line';
  import IconButton from '#ui/IconButton.svelte';
  import Popover from '#ui/Popover.svelte';
  import { editorMessages as m } from './messages.ts';
  import type { EditorCommand } from './plugin.ts';

  const { commands, run }: { commands: EditorCommand[]; run: (command: EditorCommand) => void } = $props();
  const menus = $derived([...new Set(commands.flatMap(({ menu }) => menu ?? []))]);
</script>

<div class="toolbar" role="group" aria-label={m.toolbar}>
  <div class="buttons sideways">
    {#each commands as command (command.id)}
      {#if command.icon}
        <!-- Taking the focus would close a tablet's keyboard. -->
        <IconButton
          icon={command.icon}
          label={command.label}
          onmousedown={(event) => event.preventDefault()}
          onclick={() => run(command)}
        />
      {/if}
    {/each}
  </div>
  <Popover label={m.menu}>
    {#snippet trigger()}<PenLine size={19} />{/snippet}
    {#each menus as menu, index (menu)}
      <details name="editor-menu" open={index === 0}>
        <summary>{menu}</summary>
        {#each commands.filter((command) => command.menu === menu) as command (command.id)}
          <button type="button" class="menu-item" onclick={() => run(command)}>{command.label}</button>
        {/each}
      </details>
    {/each}
  </Popover>
</div>

<style>
  .toolbar {
    display: flex;
    padding-inline: 8px;
    border-block: 1px solid var(--line);
  }
  .buttons {
    display: flex;
    flex: 1;
    min-width: 0;
  }
  summary {
    min-width: 15rem;
    padding: calc((var(--target) - 1.45em) / 2) 8px;
    color: var(--accent);
    font-weight: 500;
  }
</style>
