<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Chapter } from '#core/references/resolve.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { makeAddress } from '#services/addresses.ts';
  import { formatPoint, inBibleOrder } from '#services/references.ts';
  import { addRecordings, recordings, removeRecording, type Recording } from '#services/sound/recordings.ts';
  import Dialog from '#ui/Dialog.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { listenMessages as m } from './messages.ts';

  const { text, place }: { text: TextInfo; place: Chapter } = $props();
  const adding = new Job<{ added: number; unmatched: string[] }>();
  const own = $derived((recordings.value ?? []).filter((one) => one.text === text.id).sort(inBibleOrder));
  let isOpen = $state(false);
  let doomed = $state.raw<Recording>();

  const nameOf = ({ book, chapter }: Chapter): string => formatPoint({ book, chapter });
  const add = (files: File[], at?: Chapter): Promise<void> =>
    adding.run((control) => addRecordings(text.id, files, control, at));

  async function remove(): Promise<void> {
    if (doomed) await removeRecording(doomed);
    doomed = undefined;
  }
</script>

<details class="fold" bind:open={isOpen}>
  <summary>{m.recordings(own.length)}</summary>
  <div class="stack">
    <p class="soft small">{m.naming}</p>
    <div class="cluster">
      <FileButton label={m.addFolder} webkitdirectory onfiles={add} />
      <FileButton label={m.addFiles} multiple accept="audio/*" onfiles={add} />
      <FileButton label={m.addHere(nameOf(place))} accept="audio/*" onfiles={(files) => add(files, place)} />
    </div>
    <JobStatus job={adding} label={m.adding} />
    {#if adding.value}
      {@const { added, unmatched } = adding.value}
      <p role="status">
        {m.added(added)}
        {unmatched.length ? m.unmatched(unmatched.slice(0, 10).join(', ')) : ''}
      </p>
    {/if}
    <ul class="rows">
      {#each isOpen ? own : [] as recording (recording.id)}
        <li class="cluster">
          <a
            class="button quiet"
            href={makeAddress('listen', { text: text.id, ref: `${recording.book}.${recording.chapter}` })}
          >
            {nameOf(recording)}
          </a>
          <span class="soft small grow">
            <bdi>{recording.name}</bdi> · {m.marked(Object.keys(recording.marks).length)}
          </span>
          <IconButton icon={X} label={m.remove(recording.name)} onclick={() => (doomed = recording)} />
        </li>
      {/each}
    </ul>
  </div>
</details>
{#if doomed}
  <Dialog title={doomed.name} onclose={() => (doomed = undefined)}>
    <div class="stack">
      <p>{m.confirmRemove}</p>
      <p>
        <button type="button" class="button primary" onclick={() => attempt(remove)}>{m.removeIt}</button>
      </p>
    </div>
  </Dialog>
{/if}
