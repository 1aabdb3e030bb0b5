<script lang="ts">
  import { workMessages as m } from './messages.ts';
  import Works from './Works.svelte';
</script>

<div class="page">
  <div class="stack">
    <h1>{m.title}</h1>
    <Works />
  </div>
</div>
