<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import { changeAddress, type AddressParams, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { withoutMarkup } from '#services/notes/find.ts';
  import { catalogue, loadNotes, noteAddress } from '#services/notes/notes.ts';
  import {
    agenda,
    dayOf,
    entriesOf,
    isOverdue,
    peopleOf,
    priorityNames,
    setDone,
    type AgendaEntry,
  } from '#services/notes/tasks.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { noteMessages, titleOf } from '../messages.ts';
  import { noteLabels } from '../screen.ts';
  import ExportTasks from './ExportTasks.svelte';
  import { taskMessages as m } from './messages.ts';

  const { route }: { route: Route } = $props();
  const PAGE = 200;
  const navigator = useNavigator();
  const today = dayOf(Date.now());
  const param = (name: string): string => route.params.get(name) ?? '';
  const set = (changes: AddressParams): void => navigator.replace(changeAddress(route, changes));
  const all = $derived(entriesOf(catalogue.ofKind('note')));
  const people = $derived([...new Set(all.flatMap(({ task }) => peopleOf(task)))].sort());
  const entries = $derived(
    agenda(all, {
      from: param('from'),
      to: param('to'),
      person: param('person'),
      showsClosed: param('closed') !== '',
    }),
  );
  const locked = $derived(catalogue.ofKind('note').filter(({ isLocked }) => isLocked).length);
  const dateOf = ({ task }: AgendaEntry): string => task.due || task.start;
  let shown = $state(PAGE);

  void attempt(loadNotes);
</script>

<div class="page">
  <div class="stack">
    <h1>{noteLabels.agenda}</h1>
    <p class="soft">{m.intro}</p>
    <div class="filters">
      <TextField
        label={noteMessages.from}
        type="date"
        bind:value={() => param('from'), (from) => set({ from })}
      />
      <TextField label={noteMessages.to} type="date" bind:value={() => param('to'), (to) => set({ to })} />
      <SelectField
        label={m.person}
        options={[{ value: '', label: m.anyone }, ...people.map((value) => ({ value, label: value }))]}
        bind:value={() => param('person'), (person) => set({ person })}
      />
    </div>
    <div class="cluster">
      <Check
        label={m.showClosed}
        bind:checked={() => param('closed') !== '', (closed) => set({ closed: closed && 1 })}
      />
      <p class="soft small count" role="status">
        {m.count(entries.length)}
        {locked ? noteMessages.passedOver(locked) : ''}
      </p>
      <ExportTasks {entries} name={noteLabels.agenda} />
    </div>
    <div>
      {#each entries.slice(0, shown) as entry, index (`${entry.note.id} ${entry.task.id}`)}
        {@const { task, note } = entry}
        {#if !index || dateOf(entries[index - 1]) !== dateOf(entry)}
          <h2>{dateOf(entry) ? m.day(dateOf(entry)) : m.undated}</h2>
        {/if}
        <div class="cluster task">
          <label class="check">
            <input
              type="checkbox"
              disabled={task.isSummary}
              bind:checked={() => task.state === 'done', (isDone) => attempt(() => setDone(entry, isDone))}
            />
            <bdi>{withoutMarkup(task.title) || noteMessages.untitled}</bdi>
          </label>
          {#if isOverdue(task, today)}<strong class="error small">{m.overdue}</strong>{/if}
          <bdi class="soft small">
            {[priorityNames()[task.priority], task.people].filter(Boolean).join(' · ')}
          </bdi>
          <a class="check small" href={noteAddress(note.id)}><bdi>{titleOf(note)}</bdi></a>
        </div>
      {:else}
        {#if catalogue.isComplete}<EmptyState icon={CalendarCheck} title={m.none}>
            <p>{m.noneHint}</p>
          </EmptyState>{/if}
      {/each}
    </div>
    {#if entries.length > shown}<button class="button" onclick={() => (shown += PAGE)}>
        {noteMessages.showMore}
      </button>{/if}
  </div>
</div>

<style>
  .filters {
    display: grid;
    gap: 10px;
    grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
  }
  .count {
    flex: 1;
    text-align: end;
  }
  h2 {
    margin-top: 18px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--line);
    font-size: 1.1rem;
  }
  .task {
    gap: 0 10px;
    overflow-wrap: anywhere;
  }
  .task label {
    flex: 1 1 14rem;
  }
</style>
