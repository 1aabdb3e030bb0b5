<script lang="ts" generics="Name extends string">
  interface Props {
    label: string;
    tabs: Record<Name, string>;
    current: Name;
    onchoose: (name: Name) => void;
  }

  const { label, tabs, current, onchoose }: Props = $props();
</script>

<div class="cluster" role="group" aria-label={label}>
  {#each Object.keys(tabs) as Name[] as name (name)}
    <button class="button quiet" aria-pressed={name === current} onclick={() => onchoose(name)}>
      {tabs[name]}
    </button>
  {/each}
</div>

<style>
  .cluster {
    gap: 2px;
  }
</style>
