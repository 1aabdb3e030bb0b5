<script lang="ts">
  import Dialog from '#ui/Dialog.svelte';
  import type { DialogProps } from '../../editor/plugin.ts';
  import { workMessages as m } from './messages.ts';
  import Works from './Works.svelte';

  const { onclose }: DialogProps = $props();
</script>

<Dialog title={m.title} {onclose} wide><Works /></Dialog>
