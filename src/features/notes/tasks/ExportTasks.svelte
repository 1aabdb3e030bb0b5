<script lang="ts">
  import Share from '@lucide/svelte/icons/share';
  import { tasksAsCsv, tasksAsIcs, type AgendaEntry } from '#services/notes/tasks.ts';
  import { download } from '#ui/output.ts';
  import type { Action } from '../actions.ts';
  import Menu from '../Menu.svelte';
  import { taskMessages as m } from './messages.ts';

  const { entries, name }: { entries: AgendaEntry[]; name: string } = $props();
  const actions = (): Action[] => [
    [m.todos, async () => download(await tasksAsIcs(entries, false), `${name}.ics`)],
    [m.events, async () => download(await tasksAsIcs(entries, true), `${name}.ics`)],
    [m.csv, () => download(tasksAsCsv(entries), `${name}.csv`)],
  ];
</script>

<Menu label={m.export} icon={Share} {actions} />
