<!-- @component An attached file: a player with cue points, or a way to save what cannot be shown. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import type { Attachment, Hymn } from '#core/hymns/hymn.ts';
  import { hymnAddress, mediaBlob, saveHymn, stepAt } from '#services/hymns/hymns.ts';
  import { stanzaName } from '#services/hymns/stanza-names.ts';
  import { nowPlaying, type Playback } from '#services/now-playing.svelte.ts';
  import { project } from '#services/projector/index.ts';
  import { clock, whyUnplayable } from '#services/sound/media.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import { projectingMessages, saySent } from '#ui/projecting.ts';
  import { hymnMessages as m, playerMessages } from './messages.ts';

  interface Props {
    hymn: Hymn;
    file: Attachment;
    autoplay: boolean;
    onended: () => void;
  }

  const { hymn, file, autoplay, onended }: Props = $props();
  const isPlayable = $derived(file.kind === 'audio' || file.kind === 'video');
  let element = $state<HTMLMediaElement>();
  let src = $state<string>();
  let error = $state('');
  let label = $state('');
  let loop = $state(false);
  let isPlaying = $state(false);
  let time = $state(0);
  const step = $derived(stepAt(time, file.cues, hymn.order, stanzaName));

  function jump(seconds: number): void {
    if (element) element.currentTime = seconds;
  }

  const playback: Playback = {
    get title() {
      return hymn.title;
    },
    get address() {
      return hymnAddress(hymn.id);
    },
    get hymn() {
      return { id: hymn.id, step };
    },
    get isPlaying() {
      return isPlaying;
    },
    play: () => element?.play(),
    pause: () => element?.pause(),
    step(by) {
      const now = element?.currentTime ?? 0;
      const cue =
        by > 0
          ? file.cues.find(({ seconds }) => seconds > now)
          : file.cues.findLast(({ seconds }) => seconds < now - 1);
      jump(cue?.seconds ?? (by > 0 ? (element?.duration ?? 0) : 0));
    },
  };

  const setCues = (cues: Attachment['cues']): Promise<void> =>
    attempt(() =>
      saveHymn({
        ...hymn,
        attachments: hymn.attachments.map((one) => (one.id === file.id ? { ...one, cues } : one)),
      }),
    );

  const projectSlides = async (): Promise<void> =>
    project({ kind: 'file', name: file.name, blob: await mediaBlob(file) }).then(saySent);

  function addCue(event: Event): void {
    event.preventDefault();
    void setCues(
      [...file.cues, { seconds: element?.currentTime ?? 0, label: label.trim() }].sort(
        (a, b) => a.seconds - b.seconds,
      ),
    );
    label = '';
  }

  onMount(() => {
    if (isPlayable) void attempt(async () => (src = URL.createObjectURL(await mediaBlob(file))));
    return () => {
      nowPlaying.release(playback);
      if (src) URL.revokeObjectURL(src);
    };
  });
</script>

{#if isPlayable && src && !error}
  <section class="card stack" aria-label={file.name}>
    <p class="soft small"><bdi>{file.name}</bdi></p>
    <svelte:element
      this={file.kind}
      bind:this={element}
      {src}
      {autoplay}
      {loop}
      controls
      playsinline
      style:width="100%"
      onplay={() => ((isPlaying = true), nowPlaying.claim(playback))}
      ontimeupdate={() => (time = element?.currentTime ?? 0)}
      onpause={() => (isPlaying = false)}
      onerror={() => element && (error = whyUnplayable(element, file.name).message)}
      {onended}
    />
    <div class="cluster">
      {#each file.cues as cue, index (index)}
        {@const name = `${clock(cue.seconds)} ${cue.label}`.trim()}
        <span>
          <button type="button" class="button" onclick={() => (jump(cue.seconds), attempt(playback.play))}>
            {name}
          </button>
          <IconButton
            icon={X}
            label={m.removeCue(name)}
            onclick={() => setCues(file.cues.toSpliced(index, 1))}
          />
        </span>
      {/each}
    </div>
    <form class="cluster" onsubmit={addCue}>
      <input
        class="input"
        style:width="13rem"
        aria-label={m.cueName}
        placeholder={m.cueName}
        bind:value={label}
      />
      <button class="button">{m.addCue}</button>
      <button type="button" class="button quiet" aria-pressed={loop} onclick={() => (loop = !loop)}>
        {playerMessages.repeat}
      </button>
    </form>
    {#if hymn.order.length}<p class="soft small">{m.cueHint}</p>{/if}
  </section>
{:else if error || !isPlayable}
  {#if error}<p class="error" role="alert">{error}</p>{/if}
  <p>
    <button
      type="button"
      class="button quiet"
      onclick={() => attempt(async () => download(await mediaBlob(file), file.name))}
    >
      {m.saveFile(file.name)}
    </button>
    {#if file.kind === 'slides'}
      <button type="button" class="button quiet" onclick={() => attempt(projectSlides)}>
        {projectingMessages.asSlides}
      </button>
    {/if}
  </p>
{/if}
