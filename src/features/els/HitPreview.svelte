<script lang="ts">
  import type { RowSubject } from '#core/results/list.ts';
  import type { Letters } from '#services/letters.ts';
  import { matrixPicture, widthFor } from '#services/matrix.ts';
  import MatrixCanvas from '#ui/matrix/MatrixCanvas.svelte';

  const { letters, subject }: { letters: Letters; subject: RowSubject } = $props();

  const picture = $derived.by(() => {
    const { word, sequence } = subject;
    if (!word || !sequence) return undefined;
    const marked = { word, ...sequence };
    return matrixPicture(letters, { width: widthFor(marked), cylinder: false }, [marked]);
  });
</script>

{#if picture}<MatrixCanvas {picture} focus={picture.marks[0].positions} />{/if}
