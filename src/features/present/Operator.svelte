<script lang="ts">
  import Monitor from '@lucide/svelte/icons/monitor';
  import Clock from '@lucide/svelte/icons/clock';
  import X from '@lucide/svelte/icons/x';
  import type { Deck, ServiceItem } from '#core/projector/slides.ts';
  import type { Route } from '#services/addresses.ts';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { usePane } from '#services/focus.svelte.ts';
  import { prepareDeck } from '#services/projector/decks.ts';
  import { look } from '#services/projector/look.svelte.ts';
  import { orders } from '#services/projector/orders.svelte.ts';
  import { send, sendDeck } from '#services/projector/send.ts';
  import { show } from '#services/projector/show.svelte.ts';
  import { canStayAwake, Desk, openProjector, wakeMessages } from '#services/projector/windows.svelte.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { runShowKey } from './keys.ts';
  import Live from './Live.svelte';
  import LookMenu from './LookMenu.svelte';
  import { presentMessages as m } from './messages.ts';
  import Order from './Order.svelte';
  import QuickVerse from './QuickVerse.svelte';
  import { presentScreenMessages } from './screen.ts';
  import SlideList from './SlideList.svelte';

  const { route }: { route: Route } = $props();
  const desk = new Desk();
  const pane = usePane();
  const preview = new Job<{ item: ServiceItem; deck: Deck }>();
  /** The service's next item is made ready ahead, so that stepping into it is as quick as any step. */
  const upcoming = new Job<{ item: ServiceItem; deck: Deck }>();
  const items = $derived(orders.current?.items ?? []);
  /** After a verse that was called out, the service goes on from where it was. */
  let lastItemId = $state<string>();
  const place = $derived(items.findIndex(({ id }) => id === lastItemId));
  const nextItem = $derived(items.at(place + 1));
  const readyNext = $derived(upcoming.value?.item.id === nextItem?.id ? upcoming.value : undefined);
  void look.load();

  $effect(() => {
    const id = route.params.get('service');
    if (id) orders.choose(id);
  });

  $effect(() => {
    if (show.showing?.itemId) lastItemId = show.showing.itemId;
  });

  function prepare(job: typeof preview, item: ServiceItem): void {
    const chosen = look.value;
    void job.run(async (control) => ({ item, deck: await prepareDeck(item, chosen, control) }));
  }

  $effect(() => (nextItem ? prepare(upcoming, nextItem) : upcoming.clear()));

  async function stepToItem(step: 1 | -1): Promise<void> {
    const item = items[step < 0 && !show.showing?.itemId ? place : place + step] as ServiceItem | undefined;
    if (item)
      sendDeck(
        item,
        readyNext?.item.id === item.id ? readyNext.deck : await prepareDeck(item, look.value),
        Math.min(0, step),
        true,
      );
  }

  $effect(() => {
    if (!desk.isInCharge) return;
    show.onBeyond = (step) => void attempt(() => stepToItem(step));
    return () => (show.onBeyond = undefined);
  });

  async function open(): Promise<void> {
    await openProjector();
    notices.show({ text: m.fullScreenHint });
    if (!canStayAwake()) notices.show({ text: wakeMessages.mayDim, isError: true });
  }

  offerCommands(() =>
    desk.isInCharge
      ? [
          { id: 'present.open', label: m.openProjector, run: () => attempt(open) },
          { id: 'present.black', label: m.black, run: () => show.toggleCover('black') },
          { id: 'present.clear', label: m.clear, run: () => show.toggleCover('clear') },
          { id: 'present.freeze', label: m.freeze, run: () => show.toggleFreeze() },
        ]
      : [],
  );
</script>

<svelte:document onkeydown={(event) => desk.isInCharge && pane.isActive && runShowKey(event)} />

<div class="page wide">
  <div class="stack operator">
    <h1 class="visually-hidden">{presentScreenMessages.present}</h1>
    {#if desk.isInCharge === false}
      <div class="card cluster" role="alert">
        <strong>{m.otherInCharge}</strong><button class="button primary" onclick={() => desk.takeCharge()}>
          {m.takeCharge}
        </button>
      </div>
    {/if}
    <div class="stack" class:waiting={desk.isInCharge === false} inert={!desk.isInCharge}>
      <div class="cluster">
        <button class="button" class:primary={!desk.projectors} onclick={() => attempt(open)}>
          <Monitor size={18} />{m.openProjector}
        </button>
        {#if desk.projectors !== undefined}
          <span class="sign small" class:connected={desk.projectors} role="status">
            {desk.projectors ? m.connected(desk.projectors) : m.notConnected}
          </span>
        {/if}
        <span class="space"></span>
        <IconButton icon={Clock} label={m.openStage} onclick={() => attempt(() => openProjector(true))} />
        <LookMenu />
      </div>
      <div class="desk">
        <div class="stack">
          <Live upcoming={readyNext?.deck.slides[0]} />
          <JobStatus job={preview} />
          {#if preview.value}
            {@const { item, deck } = preview.value}
            <section class="card stack preview">
              <div class="cluster">
                <h2 class="space"><bdi>{m.preview(item.title)}</bdi></h2>
                <IconButton icon={X} label={uiMessages.close} onclick={() => preview.clear()} />
              </div>
              <p class="soft small">{m.previewHint}</p>
              <SlideList
                label={m.preview(item.title)}
                slides={deck.slides}
                onpick={(index) => {
                  sendDeck(item, deck, index);
                  preview.clear();
                }}
              />
            </section>
          {/if}
        </div>
        <div class="stack">
          <QuickVerse />
          <Order
            previewed={preview.value?.item.id}
            onpreview={(item) => prepare(preview, item)}
            onsend={(item) => attempt(() => send(item))}
          />
        </div>
      </div>
    </div>
  </div>
</div>

<style>
  .operator {
    container-type: inline-size;
  }
  .desk {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 20px;
  }
  .waiting {
    opacity: 0.45;
  }
  .space {
    flex: 1;
  }
  .preview {
    gap: 4px;
    padding: 8px 12px;
  }
  .sign {
    color: var(--ink-soft);
  }
  .sign::before {
    content: '○ ';
  }
  .connected {
    color: var(--good);
  }
  .connected::before {
    content: '● ';
  }
  @container (width >= 42rem) {
    .desk {
      grid-template-columns: minmax(0, 1fr) clamp(17rem, 30%, 22rem);
    }
  }
</style>
