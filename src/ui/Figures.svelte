<!-- @component The few large figures at the head of a result. -->
<script lang="ts">
  const { figures }: { figures: { label: string; value: string }[] } = $props();
</script>

<dl>
  {#each figures as { label, value } (label)}<div>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>{/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 32px;
    margin: 0;
  }
  dt {
    color: var(--ink-soft);
    font-size: 0.85rem;
    font-weight: 500;
  }
  dd {
    margin: 0;
    font: 2rem/1.25 var(--font-text);
  }
</style>
