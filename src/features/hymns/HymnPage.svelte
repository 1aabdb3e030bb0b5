<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import MonitorUp from '@lucide/svelte/icons/monitor-up';
  import Star from '@lucide/svelte/icons/star';
  import { untrack } from 'svelte';
  import type { Hymn } from '#core/hymns/hymn.ts';
  import { changeAddress, makeAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { favourites, isBuiltIn, placeInBook, setFavourite } from '#services/hymns/hymns.ts';
  import { adjusted, sungAt } from '#services/hymns/music.ts';
  import { tuneKey, tuneOf, type Tune } from '#services/hymns/tune.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { addToService, project } from '#services/projector/index.ts';
  import Check from '#ui/fields/Check.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { projectingMessages, sayAdded, saySent } from '#ui/projecting.ts';
  import HymnAbout from './HymnAbout.svelte';
  import HymnExports from './HymnExports.svelte';
  import MediaView from './MediaView.svelte';
  import { hymnMessages as m, playerMessages } from './messages.ts';
  import Keyboard from './player/Keyboard.svelte';
  import NowPlaying from './player/NowPlaying.svelte';
  import PlayerBar from './player/PlayerBar.svelte';
  import ScoreView from './player/ScoreView.svelte';
  import SolfaView from './player/SolfaView.svelte';
  import RemoveDialog from './RemoveDialog.svelte';
  import Stanzas from './Stanzas.svelte';

  const { hymn, route, all, list }: { hymn: Hymn; route: Route; all: Hymn[]; list: Hymn[] } = $props();
  const navigator = useNavigator();
  const loading = new Job<Tune | undefined>();
  const { music, rounds, player } = $derived<Partial<Tune>>(loading.value ?? {});
  const key = $derived(tuneKey(hymn));
  const view = $derived(
    (music && route.params.get('view')) || (hymn.stanzas.length || !music ? 'words' : 'score'),
  );
  const drawing = $derived(view === 'score' ? music?.drawing() : undefined);
  const semitones = $derived(player?.arrangement.semitones ?? 0);
  const sung = $derived(
    rounds && player?.beat !== undefined && player.round >= 0
      ? sungAt(rounds[player.round], player.beat)
      : undefined,
  );
  const place = $derived(list.findIndex(({ id }) => id === hymn.id));
  const isFavourite = $derived(favourites.value?.includes(hymn.id) ?? false);
  const firstMedia = $derived(hymn.attachments.find(({ kind }) => kind === 'audio' || kind === 'video'));
  const startsItself = untrack(() => route.params.has('play'));
  let isRemoving = $state(false);

  const at = (path: string, changes: AddressParams = {}): string =>
    changeAddress({ ...route, path }, { play: undefined, ...changes });

  function playNext(): void {
    const next = list
      .slice(place + 1)
      .find(
        ({ abc, solfa, attachments }) => abc || solfa || attachments.some(({ kind }) => kind !== 'slides'),
      );
    if (next && route.params.has('on')) navigator.go(at(next.id, { play: 1 }));
  }

  function singFrom(label: string): void {
    const round = rounds?.findIndex(({ parts }) => parts.some((part) => part.label === label)) ?? -1;
    if (!player || round < 0) return;
    if (round >= player.arrangement.rounds) player.arrange({ rounds: Infinity });
    player.goTo(round);
    if (!player.isPlaying) void attempt(() => player.play());
  }

  $effect(() => {
    if (key) untrack(() => loading.run(() => tuneOf(hymn)));
  });

  $effect(() => {
    const own = player;
    if (!own) return;
    own.onended = playNext;
    untrack(() => {
      if (!route.params.has('play')) return;
      navigator.replace(at(hymn.id));
      void attempt(() => own.play());
    });
    return () => (own.onended = undefined);
  });
</script>

<div class="cluster top">
  <a class="button quiet" href={at('', { view: undefined, on: undefined })}>
    <ArrowLeft size={17} />{m.back}
  </a>
  <span class="grow"></span>
  <IconButton
    icon={MonitorUp}
    label={projectingMessages.project}
    onclick={() => attempt(() => project({ kind: 'hymn', hymn: hymn.id }).then(saySent))}
  />
  <IconButton
    icon={ListPlus}
    label={projectingMessages.addToService}
    onclick={() => attempt(() => addToService({ kind: 'hymn', hymn: hymn.id }).then(sayAdded))}
  />
  <IconButton
    icon={Star}
    label={m.favouriteOf(hymn.title)}
    aria-pressed={isFavourite}
    onclick={() => attempt(() => setFavourite(hymn.id, !isFavourite))}
  />
  <IconButton
    icon={ChevronLeft}
    label={m.previous}
    disabled={place < 1}
    onclick={() => navigator.go(at(list[place - 1].id))}
  />
  <IconButton
    icon={ChevronRight}
    label={m.next}
    disabled={place < 0 || place === list.length - 1}
    onclick={() => navigator.go(at(list[place + 1].id))}
  />
</div>
<header>
  <h1 lang={hymn.language} dir="auto">{hymn.title}</h1>
  <p class="soft" dir="auto">{[placeInBook(hymn), hymn.tune].filter(Boolean).join(' · ')}</p>
</header>
{#if player || !hymn.attachments.length}<NowPlaying own={player} />{/if}
{#if loading.error}<p class="error" role="alert">{loading.error}</p>{/if}
{#if player && music}
  <PlayerBar {player} isHymn>
    <Check
      label={m.playOn}
      bind:checked={() => route.params.has('on'), (on) => navigator.replace(at(hymn.id, { on: on && 1 }))}
    />
  </PlayerBar>
  <div class="cluster" role="group" aria-label={m.show}>
    {#each ['words', 'score', 'solfa'] as const as name (name)}
      <button
        type="button"
        class="button quiet"
        aria-pressed={view === name}
        onclick={() => navigator.replace(at(hymn.id, { view: name }))}
      >
        {m[name]}
      </button>
    {/each}
  </div>
  {#if view !== 'words'}<Stanzas {hymn} current={sung?.label} word={sung?.word} isAlone />{/if}
  {#if drawing}<ScoreView {drawing} title={hymn.title} beat={player.beat} {semitones} />{/if}
  {#if view === 'solfa'}
    <SolfaView score={adjusted(music.written, 1, semitones)} title={hymn.title} beat={player.beat} />
    <p><a class="button quiet" href={makeAddress('solfa', { hymn: hymn.id })}>{m.editSolfa}</a></p>
  {/if}
{/if}
{#if view === 'words'}<Stanzas
    {hymn}
    current={sung?.label}
    word={sung?.word}
    onpick={player && singFrom}
  />{/if}
{#each hymn.attachments as file (file.id)}
  {@const hasNotes = hymn.abc || hymn.solfa || hymn.attachments.some(({ kind }) => kind === 'midi')}
  <MediaView {hymn} {file} autoplay={startsItself && !hasNotes && file === firstMedia} onended={playNext} />
{/each}
<HymnAbout {hymn} {all} />
<HymnExports {hymn} {music} {player} />
<details class="fold"><summary>{playerMessages.keyboard}</summary><Keyboard /></details>
<div class="cluster">
  <a class="button" href={makeAddress('hymns', { edit: 1 }, hymn.id)}>
    {isBuiltIn(hymn) ? m.editCopy : m.edit}
  </a>
  {#if !isBuiltIn(hymn)}<button type="button" class="button quiet" onclick={() => (isRemoving = true)}>
      {m.remove}
    </button>{/if}
</div>
{#if isRemoving}<RemoveDialog title={hymn.title} hymns={[hymn]} onclose={() => (isRemoving = false)} />{/if}

<style>
  .top {
    gap: 0;
  }
  header {
    overflow-wrap: anywhere;
  }
</style>
