<script lang="ts">
  import { readLetterOptions, type Route } from '#services/addresses.ts';
  import { loadLetters, type Letters } from '#services/letters.ts';
  import { library } from '#services/library.svelte.ts';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import MatrixView from './MatrixView.svelte';

  const { route }: { route: Route } = $props();
  const letters = new Job<Letters>();
  const text = $derived(route.params.get('text') || 'koren');
  const { keepFinals, keepSpaces } = $derived(readLetterOptions(route.params));

  $effect.pre(() => {
    const [id, options] = [text, { keepFinals, keepSpaces }];
    letters.clear();
    void letters.run(async (control) => loadLetters(library.text(id), options, control));
  });
</script>

{#if letters.value}
  <MatrixView {route} letters={letters.value} />
{:else}
  <div class="page"><JobStatus job={letters} /></div>
{/if}
