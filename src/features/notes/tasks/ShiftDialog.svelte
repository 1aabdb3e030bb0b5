<script lang="ts">
  import { updateBody, updateItem } from '#services/notes/notes.ts';
  import { addDays, DUE, shiftTasks } from '#services/notes/tasks.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import FormDialog from '../dialogs/FormDialog.svelte';
  import { noteMessages } from '../messages.ts';
  import { taskMessages as m } from './messages.ts';

  const { id, onclose }: { id: string; onclose: () => void } = $props();
  let typed = $state('7');

  async function run(): Promise<void> {
    const days = Number(typed);
    await updateBody(id, (body) =>
      body.replace(new RegExp(DUE, 'g'), (_, day: string) => `due:${addDays(day, days)}`),
    );
    await updateItem(id, ({ tasks = [] }) => ({ tasks: shiftTasks(tasks, days) }));
  }
</script>

<FormDialog title={m.shift} action={noteMessages.confirm} {run} {onclose}>
  <TextField
    label={m.shiftBy}
    hint={m.shiftHint}
    type="number"
    min="-36500"
    max="36500"
    required
    bind:value={typed}
  />
</FormDialog>
