<script lang="ts">
  import { changePassword, decrypt, encrypt, idleMinutes } from '#services/notes/locks.svelte.ts';
  import type { Item } from '#services/notes/notes.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { notices } from '#ui/notices.svelte.ts';
  import { noteMessages as m } from '../messages.ts';
  import FormDialog from './FormDialog.svelte';

  const {
    item,
    task,
    onclose,
  }: { item: Item; task: 'encrypt' | 'changePassword' | 'decrypt'; onclose: () => void } = $props();
  const waits = [1, 5, 10, 30, 60, 0].map((count) => ({ value: String(count), label: m.minutes(count) }));
  let [old, password, again] = $state(['', '', '']);

  async function run(): Promise<void> {
    if (password !== again) throw new Error(m.passwordsDiffer);
    if (task === 'encrypt') await encrypt(item, password);
    else if (task === 'decrypt') await decrypt(item, old);
    else await changePassword(item, old, password).then(() => notices.show({ text: m.passwordChanged }));
  }
</script>

<FormDialog title={m[task]} action={task === 'encrypt' ? m.encryptNow : m.confirm} {run} {onclose}>
  {#if task === 'encrypt'}
    <p>{item.kind === 'note' ? m.encryptNote : m.encryptNotebook}</p>
  {:else}
    <TextField
      label={m.oldPassword}
      type="password"
      autocomplete="current-password"
      required
      bind:value={old}
    />
  {/if}
  {#if task !== 'decrypt'}
    <p class="error">{m.noRecovery}</p>
    <TextField
      label={m.newPassword}
      type="password"
      autocomplete="new-password"
      required
      bind:value={password}
    />
    <TextField
      label={m.repeatPassword}
      type="password"
      autocomplete="new-password"
      required
      bind:value={again}
    />
    <SelectField
      label={m.lockAfter}
      options={waits}
      bind:value={() => String(idleMinutes.value), (count) => (idleMinutes.value = Number(count))}
    />
  {/if}
</FormDialog>
