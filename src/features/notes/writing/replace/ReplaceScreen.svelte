<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { makeAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { catalogue, isFolder, loadNotes, noteAddress } from '#services/notes/notes.ts';
  import type { TextMatch } from '#services/writing/find.ts';
  import { findInNotes, replacements } from '#services/writing/replace.svelte.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import MatchLine from './MatchLine.svelte';
  import { replaceMessages as m } from './messages.ts';
  import Paged from './Paged.svelte';
  import { queryParams, readQuery } from './query.ts';
  import QueryOptions from './QueryOptions.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const job = new Job<Awaited<ReturnType<typeof findInNotes>>>();
  const spared = new SvelteSet<TextMatch>();
  let query = $state(readQuery(new URLSearchParams()));
  let folder = $state('');
  let previewed = $state('');
  let outcome = $state('');

  const address = $derived(makeAddress('replace', { ...queryParams(query), in: folder }));
  const folders = $derived(catalogue.all.filter((item) => isFolder(item) && !item.binned && !item.lock));
  const chosen = $derived(
    (job.value?.found ?? [])
      .map(({ note, matches }) => ({ note, matches: matches.filter((match) => !spared.has(match)) }))
      .filter(({ matches }) => matches.length),
  );
  const count = $derived(chosen.reduce((sum, { matches }) => sum + matches.length, 0));

  function search(): void {
    [previewed, outcome] = [address, ''];
    spared.clear();
    job.clear();
    if (query.find) void job.run((control) => findInNotes($state.snapshot(query), folder, control));
  }

  $effect(() => {
    const { params } = route;
    untrack(() => {
      [query, folder] = [readQuery(params), params.get('in') ?? ''];
      if (address !== previewed) search();
    });
  });
  void attempt(loadNotes);

  function onsubmit(event: Event): void {
    event.preventDefault();
    search();
    navigator.go(address);
  }

  function choose(matches: TextMatch[], isChosen: boolean): void {
    for (const match of matches) spared[isChosen ? 'delete' : 'add'](match);
  }

  async function replace(): Promise<void> {
    const notes = chosen;
    job.clear();
    await replacements.apply(notes);
    outcome = m.replaced(notes.length);
  }

  async function undo(): Promise<void> {
    job.clear();
    outcome = m.undone(await replacements.undo());
  }
</script>

<div class="page">
  <div class="stack">
    <h1>{m.title}</h1>
    <form class="stack" {onsubmit}>
      <div class="fields">
        <TextField label={m.find} dir="auto" required bind:value={query.find} />
        <TextField
          label={m.replacement}
          hint={query.isPattern ? m.patternHint : undefined}
          dir="auto"
          bind:value={query.replacement}
        />
        <SelectField
          label={m.where}
          options={[
            { value: '', label: m.everywhere },
            ...folders.map(({ id, title }) => ({ value: id, label: title || m.untitled })),
          ]}
          bind:value={folder}
        />
      </div>
      <QueryOptions bind:query />
      <p class="cluster">
        <button class={['button', !count && 'primary']}>{m.preview}</button>
        {#if count}
          <button
            type="button"
            class="button primary"
            disabled={address !== previewed}
            onclick={() => attempt(replace)}
          >
            {m.replace(count)}
          </button>
        {/if}
        {#if replacements.canUndo}<button type="button" class="button" onclick={() => attempt(undo)}>
            {m.undo}
          </button>{/if}
      </p>
    </form>
    <JobStatus {job} />
    <p role="status">
      {outcome}
      {job.value?.found.length === 0 ? m.nothing : ''}
      {job.value?.leftOut ? m.leftOut(job.value.leftOut) : ''}
    </p>
    <Paged items={job.value?.found ?? []} size={30}>
      {#snippet children({ note, matches })}
        <section class="card">
          <header>
            <label class="check">
              <input
                type="checkbox"
                bind:checked={
                  () => matches.some((match) => !spared.has(match)), (on: boolean) => choose(matches, on)
                }
              />
              <strong dir="auto">{note.title || m.untitled}</strong><span class="soft">
                {m.matches(matches.length)}
              </span>
            </label>
            <a class="button quiet" href={noteAddress(note.id)}>{m.open}</a>
          </header>
          <Paged items={matches} size={10}>
            {#snippet children(match)}
              <label class="check match">
                <input
                  type="checkbox"
                  bind:checked={() => !spared.has(match), (on: boolean) => choose([match], on)}
                />
                <MatchLine {match} isReplaced />
              </label>
            {/snippet}
          </Paged>
        </section>
      {/snippet}
    </Paged>
  </div>
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr));
    align-items: start;
    gap: 12px;
  }
  header {
    display: flex;
    justify-content: space-between;
  }
  header .soft {
    white-space: nowrap;
  }
  .match {
    display: flex;
    padding-block: 6px;
    border-top: 1px solid var(--line);
  }
  input {
    flex: none;
  }
  header a {
    flex: none;
  }
</style>
