<!-- @component A choice in force. Pressing it takes it back. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { searchMessages as m } from './messages.ts';

  const { label, onremove }: { label: string; onremove: () => void } = $props();
</script>

<button type="button" class="button" aria-label={m.dropLimit(label)} onclick={onremove}>
  <bdi>{label}</bdi><X size={15} />
</button>

<style>
  button {
    max-width: 100%;
    border-radius: 99px;
    font-weight: 400;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
