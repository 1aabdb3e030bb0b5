<script lang="ts">
  import Rendered from '../../Rendered.svelte';
  import type { EditorContext } from '../plugin.ts';
  import { settledText } from './settled-text.svelte.ts';

  const { editor }: { editor: EditorContext } = $props();
  const text = settledText(() => editor);
</script>

<Rendered body={text.value} />
