<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import VolumeOff from '@lucide/svelte/icons/volume-off';
  import { untrack } from 'svelte';
  import { changeAddress, readerAddress, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { nowPlaying } from '#services/now-playing.svelte.ts';
  import { readPassage, type PassageUnit } from '#services/passages.ts';
  import { rangeToOsis, readRange, toOsis } from '#services/references.ts';
  import { ReadingAloud, type Afterwards } from '#services/sound/reading-aloud.svelte.ts';
  import { ofChapter, recordings } from '#services/sound/recordings.ts';
  import { offlineVoice } from '#services/sound/voices.ts';
  import { readRanges } from '#services/typed-references.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { notices } from '#ui/notices.svelte.ts';
  import { playerMessages } from '../messages.ts';
  import PassageForm from '../PassageForm.svelte';
  import NowPlaying from '../player/NowPlaying.svelte';
  import PlayButton from '../player/PlayButton.svelte';
  import Slider from '../player/Slider.svelte';
  import { worshipLabels } from '../screen.ts';
  import { glideTo } from '#ui/reveal.ts';
  import '../worship.css';
  import Marker from './Marker.svelte';
  import { listenMessages as m } from './messages.ts';
  import Recordings from './Recordings.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const texts = $derived(library.texts.filter(({ kind }) => kind === 'bible'));
  const text = $derived(texts.find(({ id }) => id === route.params.get('text')) ?? library.defaultText);
  const passage = $derived(route.params.get('ref') ?? `${text.books[0].id}.1`);
  const opening = new Job<ReadingAloud>();
  const chapterUnits = new Job<PassageUnit[]>();
  const reading = $derived(opening.value);
  const place = $derived(reading?.verse ?? reading?.range.first);
  const chapter = $derived(place && `${place.book}.${place.chapter}`);
  const recording = $derived(place && ofChapter(recordings.value ?? [], text.id, place).at(0));
  const current = $derived(reading?.verse && toOsis(reading.verse));
  const endings = $derived<{ value: Afterwards; label: string }[]>([
    { value: 'stop', label: m.stop },
    { value: 'repeat', label: m.repeat },
    { value: 'go-on', label: m.goOn },
  ]);
  let speed = $state(1);
  let isMuted = $state(false);
  let verses = $state<HTMLElement>();

  async function open(): Promise<ReadingAloud> {
    const [{ first, last }] = await readRanges(text, passage);
    const range = { first, last: first.book === last.book ? last : readRange(text, first.book).last };
    const { current: playing } = nowPlaying;
    if (
      playing instanceof ReadingAloud &&
      playing.text.id === text.id &&
      rangeToOsis(playing.range) === rangeToOsis(range)
    )
      return playing;
    return Object.assign(new ReadingAloud(text, range), {
      onerror: (message: string) => notices.show({ text: message, isError: true }),
    });
  }

  $effect(() => {
    if (text && passage) untrack(() => opening.run(open));
  });

  $effect(() => {
    const [from, at] = [reading?.text, chapter];
    if (from && at) untrack(() => chapterUnits.run(() => readPassage(from, readRange(from, at))));
  });

  $effect(() => reading?.adjust(speed, isMuted));

  $effect(() => {
    if (current) glideTo(verses?.querySelector('.sung'));
  });
</script>

<div class="page worship">
  <div class="stack">
    <h1>{worshipLabels.listen}</h1>
    <p class="soft">{m.intro}</p>
    {#if recording && chapterUnits.value && route.params.has('mark')}
      {#key recording.id}
        <Marker
          {recording}
          {text}
          units={chapterUnits.value}
          ondone={() => navigator.replace(changeAddress(route, { mark: undefined }))}
        />
      {/key}
    {:else}
      <NowPlaying own={reading} />
      <PassageForm {route} {texts} {text} {passage} error={opening.error} />
      {#if reading && place}
        <div class="cluster">
          <PlayButton playback={reading} />
          <IconButton icon={Square} label={playerMessages.stop} onclick={() => reading.stop()} />
          <IconButton
            icon={VolumeOff}
            label={playerMessages.mute}
            aria-pressed={isMuted}
            onclick={() => (isMuted = !isMuted)}
          />
          <a class="button quiet" href={readerAddress(toOsis(place), [text.id])}>{m.follow}</a>
          {#if recording}
            <a
              class="button quiet"
              href={changeAddress(route, { mark: 1, ref: chapter })}
              onclick={() => reading.stop()}
            >
              {m.mark}
            </a>
          {/if}
        </div>
        <p class="soft small">
          {#if recording}{(Object.keys(recording.marks).length ? m.byRecording : m.unmarked)(recording.name)}
          {:else}{#await offlineVoice(text.language) then voice}{voice
                ? m.byVoice(voice.name)
                : m.noVoice}{/await}{/if}
        </p>
        <div class="grid">
          <SelectField
            label={m.afterwards}
            options={endings}
            bind:value={() => reading.afterwards, (value) => (reading.afterwards = value)}
          />
          <Slider
            label={m.speed(speed)}
            value={speed}
            min={0.5}
            max={2}
            step={0.1}
            onchange={(value) => (speed = value)}
          />
        </div>
        <Recordings {text} {place} />
        <div bind:this={verses} lang={text.language} dir={text.direction}>
          {#each chapterUnits.value ?? [] as { address, text: words }, index (index)}
            <div class={['verse', toOsis(address) === current && 'sung']}>
              <button
                type="button"
                class="button quiet icon"
                aria-label={m.playFrom(address.verse)}
                onclick={() => reading.playFrom(address)}
              >
                {address.verse}
              </button>
              <p class="scripture" dir={text.direction}>{words}</p>
            </div>
          {/each}
        </div>
      {/if}
    {/if}
  </div>
</div>

<style>
  .verse {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px;
    align-items: baseline;
  }
</style>
