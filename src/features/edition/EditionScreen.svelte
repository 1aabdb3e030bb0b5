<script lang="ts">
  import { makeAddress, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import Editor from './Editor.svelte';
  import { editionMessages as m } from './messages.ts';
  import NewEdition from './NewEdition.svelte';
  import { editionLabels } from './screen.ts';

  const { route }: { route: Route } = $props();
  const editions = $derived(library.texts.filter(({ origin }) => origin === 'edition'));
  const text = $derived(editions.find(({ id }) => id === route.path));
</script>

<div class="page">
  <div class="stack">
    {#if text}
      <Editor {text} {route} />
    {:else}
      <h1>{editionLabels.label}</h1>
      {#if route.path}<p class="error" role="alert">{m.noSuchEdition}</p>{/if}
      <p class="soft">{m.about}</p>
      {#each editions as { id, title } (id)}
        <a class="card" href={makeAddress('edition', {}, id)}><bdi>{title}</bdi></a>
      {/each}
      <NewEdition copy={route.params.get('copy') ?? ''} />
    {/if}
  </div>
</div>

<style>
  a {
    font: 1.15rem var(--font-text);
    text-decoration: none;
    overflow-wrap: anywhere;
  }
</style>
