<!-- @component The shell, with a way out for when the shell itself throws. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { loadPreferences } from '#services/preferences.svelte.ts';
  import App from './App.svelte';
  import Failure from './Failure.svelte';

  const props: ComponentProps<typeof App> = $props();

  /** The shell starts only once in a page. Reading the preferences waits for the changes to them. */
  const retry = (): void => void loadPreferences().then(() => location.reload());
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  <App {...props} />
  {#snippet failed(error)}
    <main><Failure {error} screen="read" {retry} /></main>
  {/snippet}
</svelte:boundary>
