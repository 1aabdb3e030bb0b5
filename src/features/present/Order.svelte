<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Service, ServiceItem } from '#core/projector/slides.ts';
  import { orders } from '#services/projector/orders.svelte.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import Popover from '#ui/Popover.svelte';
  import FileButton from '#ui/FileButton.svelte';
  import ItemPicker from './ItemPicker.svelte';
  import { presentMessages as m } from './messages.ts';
  import OrderItems from './OrderItems.svelte';
  import { printSlides } from './print-slides.ts';

  interface Props {
    previewed?: string;
    onpreview: (item: ServiceItem) => void;
    onsend: (item: ServiceItem) => void;
  }

  const props: Props = $props();
  const service = $derived(orders.current);
  let picking = $state<'hymn' | 'note'>();

  async function addFiles(files: File[]): Promise<void> {
    for (const blob of files) await attempt(() => orders.add({ kind: 'file', name: blob.name, blob }));
  }

  /** Here a dropped file joins the service; anywhere else it goes to the library. */
  function ondrop(event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    void addFiles([...(event.dataTransfer?.files ?? [])]);
  }

  async function remove(removed: Service): Promise<void> {
    await orders.remove(removed.id);
    notices.show({
      text: m.removed(removed.title),
      action: { label: uiMessages.undo, run: () => attempt(() => orders.restore(removed)) },
    });
  }
</script>

<section class="card stack" aria-label={m.order} {ondrop}>
  <header>
    {#if service}
      <input
        class="input"
        aria-label={m.orderName}
        value={service.title}
        onchange={({ currentTarget: { value } }) => attempt(() => orders.change(() => ({ title: value })))}
      />
    {:else}
      <h2>{m.order}</h2>
    {/if}
    <Popover label={m.orderActions}>
      {#snippet trigger()}<Ellipsis size={19} />{/snippet}
      <button class="menu-item" onclick={() => attempt(() => orders.create())}>{m.newOrder}</button>
      <a class="menu-item" href="#/import">{m.importOrder}</a>
      {#if service}
        <button
          class="menu-item"
          onclick={() => attempt(async () => download(await orders.export(service), `${service.title}.zip`))}
        >
          {m.exportOrder}
        </button>
        <button class="menu-item" onclick={() => attempt(() => printSlides(service.items))}>
          {m.printSlides}
        </button>
        <button class="menu-item" onclick={() => attempt(() => remove(service))}>{m.removeOrder}</button>
      {/if}
      {#each orders.all.filter((other) => other !== service) as other (other.id)}
        <button class="menu-item other" onclick={() => orders.choose(other.id)}>
          <bdi>{other.title}</bdi>
        </button>
      {/each}
    </Popover>
  </header>
  {#if service?.items.length}<OrderItems items={service.items} {...props} />{:else}<p class="soft small">
      {m.emptyOrder}
    </p>{/if}
  <div class="cluster">
    <button class="button" onclick={() => (picking = 'hymn')}><Plus size={16} />{m.addHymn}</button>
    <button class="button" onclick={() => (picking = 'note')}><Plus size={16} />{m.addNote}</button>
    <FileButton
      label={m.addFile}
      icon={Plus}
      accept="image/*,video/*,.pdf,.pptx"
      multiple
      onfiles={addFiles}
    />
  </div>
</section>

{#if picking}<ItemPicker kind={picking} onclose={() => (picking = undefined)} />{/if}

<style>
  section {
    gap: 8px;
    padding: 10px;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 4px;
  }
  .input {
    border-color: transparent;
    font: 1.2rem var(--font-text);
  }
  .other {
    border-top: 1px solid var(--line);
    border-radius: 0;
    color: var(--accent);
  }
</style>
