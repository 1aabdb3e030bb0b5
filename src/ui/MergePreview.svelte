<!-- @component Asks for a backup's password if it has one, and shows what taking it in would do. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import TextField from './fields/TextField.svelte';
  import { Job } from './job.svelte.ts';
  import JobStatus from './JobStatus.svelte';
  import { mergeMessages as m } from './merge-messages.ts';

  const OUTCOMES = ['deleted', 'added', 'revived', 'updated', 'merged', 'unchanged'] as const;
  const MOST_NAMED = 200;
  type Effect = { outcome: (typeof OUTCOMES)[number]; title: string };

  const { isEncrypted, look }: { isEncrypted: boolean; look: (password: string) => Promise<Effect[]> } =
    $props();
  const job = new Job<Effect[]>();
  let password = $state('');
  const open = (): void => void job.run(() => look(password));

  function openOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    open();
  }

  onMount(() => {
    if (!isEncrypted) open();
  });
</script>

{#if isEncrypted && !job.value}
  <TextField label={m.password} type="password" onkeydown={openOnEnter} bind:value={password} />
  <div>
    <button type="button" class="button" disabled={!password || job.isRunning} onclick={open}>
      {m.open}
    </button>
  </div>
{/if}
<JobStatus {job} label={m.reading} />
{#if job.value}
  <div>
    {#if job.value.every(({ outcome }) => outcome === 'unchanged')}<p>{m.nothing}</p>{/if}
    {#each OUTCOMES as outcome (outcome)}
      {@const effects = job.value.filter((effect) => effect.outcome === outcome)}
      {@const named = effects.filter(({ title }) => title)}
      {#if effects.length}
        <details class="fold" open={outcome === 'deleted'}>
          <summary>{m[outcome](effects.length)}</summary>
          <ul>
            {#each named.slice(0, MOST_NAMED) as { title }, index (index)}<li><bdi>{title}</bdi></li>{/each}
            {#if named.length > MOST_NAMED}<li>…</li>{/if}
            {#if named.length < effects.length}<li class="soft">
                {m.unnamed(effects.length - named.length)}
              </li>{/if}
          </ul>
        </details>
      {/if}
    {/each}
  </div>
{/if}
