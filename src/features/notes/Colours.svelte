<script lang="ts" module>
  export const COLOURS = {
    yellow: '#f2c200',
    green: '#3fa65b',
    blue: '#3d8fe0',
    pink: '#e8609a',
    orange: '#f08a24',
    purple: '#9668d8',
  };
</script>

<script lang="ts">
  import { noteMessages as m } from './messages.ts';

  let { value = $bindable() }: { value: string } = $props();
  const name = $props.id();
  const choices = $derived([
    ...Object.entries(COLOURS).map(([key, colour]) => [m[key as keyof typeof COLOURS], colour]),
    [m.noColour, ''],
  ]);
</script>

<div class="cluster" role="radiogroup" aria-label={m.colour}>
  {#each choices as [label, colour] (colour)}
    <label class="check">
      <input type="radio" {name} value={colour} bind:group={value} />
      <span style:--tint={colour || 'transparent'}>{label}</span>
    </label>
  {/each}
</div>

<style>
  span {
    padding: 3px 8px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tint) 30%, transparent);
  }
</style>
