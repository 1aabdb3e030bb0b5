<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { library } from '#services/library.svelte.ts';
  import { parseOsis, placeLabel } from '#services/references.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { notices } from '#ui/notices.svelte.ts';
  import { exportMessages as m } from './messages.ts';
  import { tray, type TrayItem } from './tray.ts';

  const items = $derived(tray.value);

  function labelOf(item: TrayItem): string {
    const [text, reference] = [library.find(item.text), parseOsis(item.ref)];
    return text && reference
      ? `${placeLabel(text, reference)} (${text.abbreviation})`
      : `${item.ref} (${item.text})`;
  }

  function empty(): void {
    const before = items;
    tray.value = [];
    notices.show({
      text: m.emptied,
      action: { label: uiMessages.undo, run: () => (tray.value = [...before, ...tray.value]) },
    });
  }
</script>

<div>
  {#each items as item, at (at)}
    {@const label = labelOf(item)}
    <div class="line">
      <span><bdi>{label}</bdi> <bdi class="soft">{item.words}</bdi></span>
      <IconButton
        icon={ArrowUp}
        label={m.moveUp(label)}
        disabled={!at}
        onclick={() => (tray.value = items.toSpliced(at - 1, 2, item, items[at - 1]))}
      />
      <IconButton icon={X} label={m.remove(label)} onclick={() => (tray.value = items.toSpliced(at, 1))} />
    </div>
  {:else}<p class="soft">{m.emptyTray}</p>{/each}
  {#if items.length}<button class="button" onclick={empty}>{m.empty}</button>{/if}
</div>

<style>
  .line {
    display: flex;
    align-items: center;
  }
  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
