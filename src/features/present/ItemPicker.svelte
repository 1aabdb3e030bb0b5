<script lang="ts">
  import { findChoices, type Choice } from '#services/projector/choices.ts';
  import { orders } from '#services/projector/orders.svelte.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { presentMessages as m } from './messages.ts';

  const { kind, onclose }: { kind: 'hymn' | 'note'; onclose: () => void } = $props();
  const choices = new Job<Choice[]>();
  let typed = $state('');

  $effect(() => {
    const asked = [kind, typed] as const;
    void choices.run(() => findChoices(...asked));
  });

  const add = ({ source }: Choice): Promise<void> => attempt(() => orders.add(source).then(onclose));
</script>

<Dialog title={kind === 'hymn' ? m.addHymn : m.addNote} {onclose}>
  <div class="stack">
    <TextField label={m.find} type="search" bind:value={typed} data-autofocus />
    <JobStatus job={choices} />
    <div class="choices">
      {#each choices.value ?? [] as choice, index (index)}
        <button class="menu-item" onclick={() => add(choice)}>
          <bdi>{choice.title}</bdi><span class="soft small">{choice.detail}</span>
        </button>
      {:else}
        {#if choices.value}<p class="soft">{m.nothingMatches}</p>{/if}
      {/each}
    </div>
  </div>
</Dialog>

<style>
  .choices {
    height: 20rem;
    overflow-y: auto;
  }
  button {
    justify-content: space-between;
  }
</style>
