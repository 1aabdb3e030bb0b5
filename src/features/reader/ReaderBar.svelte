<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Layers from '@lucide/svelte/icons/layers';
  import Link2 from '@lucide/svelte/icons/link-2';
  import Type from '@lucide/svelte/icons/type';
  import { makeAddress, readerAddress } from '#services/addresses.ts';
  import { bookmarks } from '#services/bookmarks.svelte.ts';
  import { offerCommands, type Command } from '#services/commands.svelte.ts';
  import { changeDisplay, currentDisplay } from '#services/display.ts';
  import { usePane } from '#services/focus.svelte.ts';
  import { page, useNavigator } from '#services/navigation.svelte.ts';
  import { adjacentChapter, convertRange, pastTitle, toOsis, verseRange } from '#services/references.ts';
  import { arrowKeys } from '#ui/direction.ts';
  import IconButton from '#ui/IconButton.svelte';
  import Popover from '#ui/Popover.svelte';
  import { tray } from './export/tray.ts';
  import { readerMessages as m } from './messages.ts';
  import { textsForBook } from './place.ts';
  import { useReading, type DialogName, type StudyTab } from './reading.svelte.ts';

  const reading = useReading();
  const navigator = useNavigator();
  const pane = usePane();
  const spot = $derived(reading.spot);
  const neighbours = $derived(
    ([-1, 1] as const).map((step) => spot && adjacentChapter(spot.lead, spot.verse, step)),
  );

  function turn(side: 0 | 1): void {
    const chapter = neighbours[side];
    if (chapter) navigator.go(readerAddress(toOsis(chapter), reading.ids));
  }

  const matrixAddress = $derived.by(() => {
    if (!spot) return undefined;
    const text =
      textsForBook(reading.ids, spot.verse.book).shown.find(({ direction }) => direction === 'rtl') ??
      spot.lead;
    const verse = convertRange(verseRange(spot.verse), spot.lead.versification, text)?.first;
    return makeAddress('matrix', { text: text.id, ref: verse && toOsis(pastTitle(verse)) });
  });
  const parallelsAddress = $derived(
    reading.kjv && ['Matt', 'Mark', 'Luke', 'John'].includes(reading.kjv.book)
      ? makeAddress('synopsis', { at: toOsis(reading.kjv), text: reading.bibles[0] })
      : undefined,
  );

  const show = (dialog: DialogName) => () => (reading.dialog = dialog);
  const study = (tab: StudyTab) => () => (reading.tab = reading.tab === tab ? undefined : tab);
  const command = (label: string, run: () => void, key?: string): Command => ({
    id: `reader.${label}`,
    label,
    run,
    key,
  });

  const menu = $derived([
    command(m.study, study('references'), 's'),
    ...(reading.kjv ? [command(m.allVersions, study('versions'), 'v')] : []),
    ...(parallelsAddress ? [command(m.parallels, () => navigator.go(parallelsAddress), 'p')] : []),
    command(m.interlinear, () => changeDisplay({ interlinear: !currentDisplay().interlinear }), 'i'),
    command(m.places, show('bookmarks'), 'b'),
    command(m.export, show('export'), 'Mod+p'),
    ...(tray.value.length ? [command(m.tray(tray.value.length), show('tray'))] : []),
    ...(spot?.lead.origin || (spot && spot.lead.kind !== 'bible')
      ? [command(m.listReferences, show('cited'))]
      : []),
    ...(navigator === page
      ? [command(m.split, () => page.go(makeAddress('panes', { add: reading.address })))]
      : []),
    command(m.back, () => pane.travel(-1)),
    command(m.forward, () => pane.travel(1)),
  ]);

  offerCommands(() =>
    pane.isActive
      ? [
          command(m.previous, () => turn(0), arrowKeys().back),
          command(m.next, () => turn(1), arrowKeys().onward),
          command(m.choosePlace, show('place'), 'g'),
          command(m.chooseTexts, show('texts'), 't'),
          command(m.display, show('display'), 'd'),
          ...menu,
          ...bookmarks.list
            .filter(({ key }) => key)
            .map(({ name, address, key }) => command(name, () => navigator.go(address), key)),
        ]
      : [],
  );
</script>

<div class="bar">
  <IconButton icon={ChevronLeft} label={m.previous} disabled={!neighbours[0]} onclick={() => turn(0)} />
  <h1>
    <button class="button quiet" title={m.choosePlace} onclick={show('place')}>
      <bdi>{reading.label || m.read}</bdi><ChevronDown size={16} />
    </button>
  </h1>
  <IconButton icon={ChevronRight} label={m.next} disabled={!neighbours[1]} onclick={() => turn(1)} />
  <span class="space"></span>
  <span class="wide">
    {#if parallelsAddress}<a class="button quiet parallels" href={parallelsAddress}>{m.parallels}</a>{/if}
    <IconButton
      icon={Link2}
      label={m.study}
      aria-pressed={reading.tab === 'references'}
      onclick={study('references')}
    />
    {#if reading.kjv}<IconButton
        icon={Layers}
        label={m.allVersions}
        aria-pressed={reading.tab === 'versions'}
        onclick={study('versions')}
      />{/if}
    <IconButton icon={Bookmark} label={m.places} onclick={show('bookmarks')} />
    {#if matrixAddress}<a
        class="button quiet icon"
        href={matrixAddress}
        aria-label={m.toMatrix}
        title={m.toMatrix}
      >
        <Grid3x3 size={19} />
      </a>{/if}
  </span>
  <IconButton icon={Columns2} label={m.chooseTexts} onclick={show('texts')} />
  <IconButton icon={Type} label={m.display} onclick={show('display')} />
  <Popover label={m.more}>
    {#snippet trigger()}<Ellipsis size={19} />{/snippet}
    {#each menu as { id, label, run } (id)}<button class="menu-item" onclick={run}>{label}</button>{/each}
    {#if matrixAddress}<a class="menu-item" href={matrixAddress}>{m.toMatrix}</a>{/if}
  </Popover>
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    padding: 2px clamp(2px, 1.5cqi, 20px);
    border-bottom: 1px solid var(--line);
  }
  h1 {
    display: flex;
    min-width: 0;
  }
  h1 .button {
    gap: 4px;
    padding-inline: 4px;
    font-size: clamp(1.05rem, 4cqi, 1.3rem);
    font-weight: 400;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .space {
    flex: 1;
  }
  .wide {
    display: flex;
  }
  /* The name of the place needs the room more, and the menu has this too. */
  @container reader (width < 54rem) {
    .parallels {
      display: none;
    }
  }
  @container reader (width < 42rem) {
    .wide {
      display: none;
    }
  }
</style>
