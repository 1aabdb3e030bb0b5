<script lang="ts">
  import { unlock } from '#services/notes/locks.svelte.ts';
  import type { Item } from '#services/notes/notes.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { noteMessages as m } from './messages.ts';

  const { item }: { item: Item } = $props();
  const job = new Job<void>();
  let password = $state('');

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void job.run(() => unlock(item, password).then(() => void (password = '')));
  }
</script>

<form class="stack" onsubmit={submit}>
  <TextField
    label={m.password}
    type="password"
    autocomplete="current-password"
    required
    error={job.error}
    bind:value={password}
  />
  <button class="button primary" disabled={job.isRunning}>{m.unlock}</button>
</form>
