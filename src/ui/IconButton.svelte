<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    icon: Component<{ size?: number }>;
    label: string;
  }

  const { icon: Icon, label, ...rest }: Props = $props();
</script>

<button type="button" class="button quiet icon" aria-label={label} title={label} {...rest}>
  <Icon size={19} />
</button>
