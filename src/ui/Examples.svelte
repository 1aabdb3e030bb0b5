<!-- @component The examples that a tool opens with. -->
<script lang="ts" module>
  export type { Example } from './example.ts';
</script>

<script lang="ts">
  import type { Example } from './example.ts';

  const { title, examples }: { title: string; examples: Example[] } = $props();
</script>

<section class="stack">
  <h2>{title}</h2>
  <div class="examples">
    {#each examples as { sample, language, description, address } (address)}
      <a class="card" href={address}>
        <span class="sample"><bdi lang={language}>{sample}</bdi></span>
        <span class="soft">{description}</span>
      </a>
    {/each}
  </div>
</section>

<style>
  .examples {
    display: grid;
    gap: 12px;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
  }
  a {
    display: grid;
    gap: 2px;
    align-content: start;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
  .sample {
    font: 1.5rem/1.4 var(--font-text);
  }
</style>
