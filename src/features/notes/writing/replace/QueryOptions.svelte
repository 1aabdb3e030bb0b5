<script lang="ts">
  import type { TextQuery } from '#services/writing/find.ts';
  import Check from '#ui/fields/Check.svelte';
  import { replaceMessages as m } from './messages.ts';

  let { query = $bindable() }: { query: TextQuery } = $props();
</script>

<div class="cluster" style:gap="0 20px">
  <Check label={m.matchesCase} bind:checked={query.matchesCase} />
  <Check label={m.wholeWords} bind:checked={query.wholeWords} />
  <Check label={m.isPattern} bind:checked={query.isPattern} />
</div>
