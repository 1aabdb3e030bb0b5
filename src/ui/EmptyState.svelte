<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    icon: Component<{ size?: number; strokeWidth?: number }>;
    title: string;
    children?: Snippet;
  }

  const { icon: Icon, title, children }: Props = $props();
</script>

<div class="empty">
  <Icon size={36} strokeWidth={1.3} />
  <h2>{title}</h2>
  {@render children?.()}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 12px;
    max-width: 32rem;
    margin: auto;
    padding: 40px 20px;
    color: var(--ink-soft);
    text-align: center;
  }
  h2 {
    color: var(--ink);
  }
</style>
