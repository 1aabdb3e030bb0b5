<script lang="ts">
  import { untrack } from 'svelte';
  import { makeAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { searchFiles, type DiskFile } from '#services/writing/disk.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import MatchLine from '../replace/MatchLine.svelte';
  import { replaceMessages } from '../replace/messages.ts';
  import Paged from '../replace/Paged.svelte';
  import { queryParams, readQuery } from '../replace/query.ts';
  import QueryOptions from '../replace/QueryOptions.svelte';
  import { fileMessages as m } from './messages.ts';
  import { desk } from './open-file.svelte.ts';

  const { route, files }: { route: Route; files: DiskFile[] } = $props();
  const navigator = useNavigator();
  const job = new Job<Awaited<ReturnType<typeof searchFiles>>>();
  let query = $state(readQuery(new URLSearchParams()));

  $effect(() => {
    const [asked, searched] = [readQuery(route.params), files];
    untrack(() => {
      query = { ...asked };
      if (asked.find) void job.run((control) => searchFiles(searched, asked, control));
      else job.clear();
    });
  });

  function onsubmit(event: Event): void {
    event.preventDefault();
    navigator.go(makeAddress('files', queryParams(query)));
  }
</script>

<form class="stack" {onsubmit}>
  <TextField
    label={replaceMessages.find}
    hint={m.folder(files.length)}
    dir="auto"
    required
    bind:value={query.find}
  />
  <QueryOptions bind:query />
  <p><button class="button primary">{m.search}</button></p>
</form>
<JobStatus {job} />
{#if job.value}
  {#if !job.value.found.length}<p role="status">{replaceMessages.nothing}</p>{/if}
  {#if job.value.unread.length}<p class="soft">{m.unread(job.value.unread.slice(0, 10).join(', '))}</p>{/if}
  <Paged items={job.value.found} size={30}>
    {#snippet children({ source, matches })}
      <section class="card">
        <p>
          <strong dir="auto">{source.path}</strong>
          <span class="soft">{replaceMessages.matches(matches.length)}</span>
        </p>
        <Paged items={matches} size={10}>
          {#snippet children(match)}
            <button
              class="menu-item"
              onclick={() => attempt(() => desk.open(source, { cursor: match.from }))}
            >
              <MatchLine {match} />
            </button>
          {/snippet}
        </Paged>
      </section>
    {/snippet}
  </Paged>
{/if}

<style>
  strong {
    overflow-wrap: anywhere;
  }
</style>
