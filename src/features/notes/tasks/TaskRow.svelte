<script lang="ts">
  import type { Task, TaskState } from '#services/notes/notes.ts';
  import {
    addDays,
    dayOf,
    daysFrom,
    isDay,
    isOverdue,
    priorityNames,
    TASK_STATES,
    taskWords,
    type ShownTask,
  } from '#services/notes/tasks.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import type { Action } from '../actions.ts';
  import LiveInput from '../LiveInput.svelte';
  import Menu from '../Menu.svelte';
  import { taskMessages as m } from './messages.ts';

  interface Props {
    task: ShownTask;
    row: number;
    change: (fields: Partial<Task>) => Promise<unknown>;
    actions: () => Action[];
  }

  const { task, row, change, actions }: Props = $props();
  const MOST_DAYS = 36_500;
  const label = (column: keyof typeof taskWords): string => m.cell(taskWords[column], row);
  const within = (typed: string, least: number, most: number): number =>
    Math.min(most, Math.max(least, Number(typed) || 0));

  function setDays(typed: string): Promise<unknown> {
    const start = task.start || dayOf(Date.now());
    return change(typed ? { start, due: addDays(start, Math.round(within(typed, 1, MOST_DAYS)) - 1) } : {});
  }
</script>

{#snippet day(field: 'start' | 'due')}
  <LiveInput
    label={label(field)}
    type="date"
    max="9999-12-31"
    disabled={task.isSummary}
    value={task[field]}
    save={(typed) => change({ [field]: isDay(typed) ? typed : '' })}
  />
{/snippet}

<tr class:summary={task.isSummary}>
  <td class="name" style:padding-inline-start="{task.level * 18}px">
    <LiveInput label={label('title')} value={task.title} save={(title) => change({ title })} />
  </td>
  <td><Menu label={m.row(row)} {actions} /></td>
  <td class="choice">
    <select
      class="input"
      aria-label={label('state')}
      disabled={task.isSummary}
      bind:value={() => task.state, (state: TaskState) => attempt(() => change({ state }))}
    >
      {#each TASK_STATES as state (state)}<option value={state}>{taskWords[state]}</option>{/each}
    </select>
  </td>
  <td>{@render day('start')}</td>
  <td class:error={isOverdue(task, dayOf(Date.now()))}>{@render day('due')}</td>
  <td class="number">
    <LiveInput
      label={label('days')}
      type="number"
      min="1"
      disabled={task.isSummary}
      value={String(daysFrom(task.start, task.due) ?? '')}
      save={setDays}
    />
  </td>
  <td class="choice">
    <select
      class="input"
      aria-label={label('priority')}
      bind:value={() => task.priority, (priority: number) => attempt(() => change({ priority }))}
    >
      {#each priorityNames() as name, priority (priority)}<option value={priority}>{name}</option>{/each}
    </select>
  </td>
  <td class="choice">
    <LiveInput label={label('people')} value={task.people} save={(people) => change({ people })} />
  </td>
  <td class="number">
    <LiveInput
      label={label('completion')}
      type="number"
      min="0"
      max="100"
      disabled={task.isSummary ?? task.state === 'done'}
      value={String(task.completion)}
      save={(typed) => change({ completion: within(typed, 0, 100) })}
    />
  </td>
  <td class="choice">
    <LiveInput
      label={label('cost')}
      type="number"
      step="any"
      disabled={task.isSummary}
      value={String(task.cost)}
      save={(typed) => change({ cost: Number(typed) || 0 })}
    />
  </td>
</tr>

<style>
  td {
    padding: 1px;
  }
  .name {
    min-width: 14rem;
  }
  .choice {
    min-width: 7.2rem;
  }
  .number {
    min-width: 4.6rem;
  }
  tr :global(.input) {
    border-color: var(--line);
  }
  tr :global(.input:disabled) {
    border-color: transparent;
    background: none;
  }
  .summary {
    font-weight: 600;
  }
</style>
