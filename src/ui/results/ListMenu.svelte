<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import CopyMinus from '@lucide/svelte/icons/copy-minus';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Printer from '@lucide/svelte/icons/printer';
  import Sheet from '@lucide/svelte/icons/sheet';
  import type { Snippet } from 'svelte';
  import type { ResultList } from '#core/results/list.ts';
  import Dialog from '../Dialog.svelte';
  import TextField from '../fields/TextField.svelte';
  import { listMenuEntries } from '../menu-entries.ts';
  import { uiMessages as m } from '../messages.ts';
  import { attempt, notices } from '../notices.svelte.ts';
  import { download } from '../output.ts';
  import Popover from '../Popover.svelte';
  import { useListHost } from './host.ts';
  import { listMessages } from './messages.ts';
  import { printList } from './print-list.ts';

  interface Props {
    list: ResultList;
    rows: readonly number[];
    address: string;
    /** How many rows the edits have taken out. */
    removed: number;
    onunique?: () => void;
    extra?: Snippet<[rows: readonly number[]]>;
  }

  const { list, rows, address, removed, onunique, extra }: Props = $props();
  const host = useListHost();
  let isNaming = $state(false);
  let name = $derived(list.title);

  async function save(): Promise<void> {
    const chosen = name.trim() || list.title;
    await host.save({ name: chosen, address, total: list.total - removed });
    isNaming = false;
    notices.show({ text: m.listSaved(chosen) });
  }

  async function exportCsv(): Promise<void> {
    download(await host.asCsv(list, rows), `${name}.csv`);
  }
</script>

<Popover label={m.listActions}>
  {#snippet trigger()}<Ellipsis size={19} />{/snippet}
  <button class="menu-item" onclick={() => (isNaming = true)}><Bookmark size={17} />{m.saveList}</button>
  <button class="menu-item" onclick={() => attempt(exportCsv)}><Sheet size={17} />{m.exportCsv}</button>
  <button class="menu-item" onclick={() => printList(list, rows)}><Printer size={17} />{m.print}</button>
  <a class="menu-item" href="#/panes?add={encodeURIComponent(address)}">
    <Columns2 size={17} />{listMessages.openInPane}
  </a>
  {#if onunique}
    <button class="menu-item" onclick={onunique}>
      <CopyMinus size={17} />{listMessages.removeDuplicates}
    </button>
  {/if}
  {@render extra?.(rows)}
  {#each listMenuEntries as { label, run } (run)}
    <button class="menu-item" onclick={() => attempt(() => run({ list, rows, address }))}>{label()}</button>
  {/each}
</Popover>

{#if isNaming}
  <Dialog title={m.saveList} onclose={() => (isNaming = false)}>
    <form
      class="stack"
      onsubmit={(event) => {
        event.preventDefault();
        void attempt(save);
      }}
    >
      <TextField label={m.listName} bind:value={name} />
      <button class="button primary">{m.save}</button>
    </form>
  </Dialog>
{/if}
