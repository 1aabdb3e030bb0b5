<!-- @component The colour and shape of a matrix's mark, for its key. -->
<script lang="ts">
  import { markStyle, SHAPE_PATHS } from '#core/matrix/picture.ts';

  const { index }: { index: number } = $props();
  const style = $derived(markStyle(index));
</script>

<svg viewBox="-0.6 -0.6 1.2 1.2" width="18" height="18" aria-hidden="true">
  <path d={SHAPE_PATHS[style.shape]} fill={style.fill} />
</svg>
