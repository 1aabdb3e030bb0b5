<script lang="ts">
  import { newId, readOnlyBy, updateItem, type Task } from '#services/notes/notes.ts';
  import {
    blankTask,
    endOfFamily,
    entriesOf,
    moveTask,
    rollUp,
    taskHeadings,
  } from '#services/notes/tasks.ts';
  import { formatNumber } from '#ui/language.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import type { Action } from '../actions.ts';
  import { showDialog } from '../dialogs/show.ts';
  import type { EditorContext } from '../editor/plugin.ts';
  import { noteMessages } from '../messages.ts';
  import ExportTasks from './ExportTasks.svelte';
  import { taskMessages as m } from './messages.ts';
  import ShiftDialog from './ShiftDialog.svelte';
  import TaskRow from './TaskRow.svelte';

  const { editor }: { editor: EditorContext } = $props();
  const id = $derived(editor.note?.id ?? '');
  const rows = $derived(rollUp(editor.note?.tasks ?? []));
  const cost = $derived(
    rows.reduce((sum, task) => sum + (task.isSummary || task.state === 'dropped' ? 0 : task.cost), 0),
  );
  const [first, ...headings] = taskHeadings();

  const rewrite = (change: (tasks: Task[]) => Task[]): Promise<unknown> =>
    updateItem(id, ({ tasks = [] }) => ({ tasks: change(tasks) }));

  /** Rewrites around a task, wherever it stands by the time of the write. */
  const around = (
    task: Task,
    change: (tasks: Task[], index: number, end: number) => Task[],
  ): Promise<unknown> =>
    rewrite((tasks) => {
      const index = tasks.findIndex((one) => one.id === task.id);
      return index < 0 ? tasks : change(tasks, index, endOfFamily(tasks, index));
    });

  const relevel = (task: Task, step: number): Promise<unknown> =>
    around(task, (tasks, index, end) =>
      tasks.map((one, at) => (at >= index && at < end ? { ...one, level: one.level + step } : one)),
    );

  async function remove(task: Task): Promise<void> {
    let [place, removed]: [number, Task[]] = [0, []];
    await around(task, (tasks, index, end) => {
      [place, removed] = [index, tasks.slice(index, end)];
      return tasks.toSpliced(index, end - index);
    });
    const note = id;
    const run = (): void =>
      void attempt(() =>
        updateItem(note, ({ tasks = [] }) => ({ tasks: tasks.toSpliced(place, 0, ...removed) })),
      );
    notices.show({ text: m.removed, action: { label: uiMessages.undo, run } });
  }

  function actionsFor(task: Task, row: number): Action[] {
    const actions: Action[] = [
      [
        m.addSubtask,
        () => around(task, (tasks, _, end) => tasks.toSpliced(end, 0, blankTask(newId(), task.level + 1))),
      ],
    ];
    if (row && rows[row - 1].level >= task.level) actions.push([m.indent, () => relevel(task, 1)]);
    if (task.level) actions.push([m.outdent, () => relevel(task, -1)]);
    const move = (step: 1 | -1) => () => around(task, (tasks, index) => moveTask(tasks, index, step));
    return [
      ...actions,
      [noteMessages.up, move(-1)],
      [noteMessages.down, move(1)],
      [m.remove, () => remove(task)],
    ];
  }
</script>

<fieldset disabled={readOnlyBy(editor.note) !== undefined || editor.note?.binned}>
  {#if rows.length}
    <div class="grid sideways">
      <table>
        <thead class="small soft">
          <tr>
            <th colspan="2">{first}</th>{#each headings as heading (heading)}<th>{heading}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as task, row (task.id)}
            <TaskRow
              {task}
              row={row + 1}
              change={(fields) =>
                around(task, (tasks, index) => tasks.with(index, { ...tasks[index], ...fields }))}
              actions={() => actionsFor(task, row)}
            />
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  <div class="cluster">
    <button class="button" onclick={() => attempt(() => rewrite((tasks) => [...tasks, blankTask(newId())]))}>
      {m.add}
    </button>
    <button class="button" onclick={() => showDialog(ShiftDialog, { id })}>{m.shift}</button>
    <ExportTasks entries={entriesOf(editor.note ? [editor.note] : [])} name={editor.title} />
    {#if cost}<span class="soft">{m.total(formatNumber(cost, 2))}</span>{/if}
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .grid {
    margin-bottom: 8px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th {
    padding-inline: 10px;
    font-weight: 500;
    text-align: start;
    white-space: nowrap;
  }
</style>
