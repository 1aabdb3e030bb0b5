<!-- @component Aligned rows of one or more texts, set as the display settings say. -->
<script lang="ts">
  import '#ui/styles/typeset.css';
  import { currentDisplay, displayStyle } from '#services/display.ts';
  import { library } from '#services/library.svelte.ts';
  import type { ParallelChapter } from '#services/passages.ts';
  import type { Decoration } from '#services/reader-extensions.ts';
  import { rowsHtml, type WordTools } from '#services/typesetting.ts';
  import { citedAddress } from './place.ts';

  interface Props {
    passage: ParallelChapter;
    tools: WordTools;
    /** By column. */
    decorations?: Decoration[][];
    isStacked?: boolean;
  }

  const { passage, tools, decorations, isStacked = false }: Props = $props();
  const display = $derived(currentDisplay());
  const ids = $derived(passage.columns.map(({ text }) => text.id));
  const html = $derived(
    rowsHtml(
      passage,
      {
        display,
        tools,
        linkTo: (osis, from) =>
          osis.startsWith('#/') ? osis : citedAddress(osis, from.kind === 'bible' ? ids : []),
      },
      decorations,
    ),
  );

  function loadPictures(element: HTMLElement): () => void {
    const images = html.includes('<img') ? [...element.querySelectorAll('img')] : [];
    for (const image of images) {
      const text = library.text(image.closest<HTMLElement>('[data-text]')?.dataset.text ?? '');
      // A picture that cannot be read leaves its description showing.
      library.picture(text, image.dataset.picture ?? '').then((blob) => {
        if (image.isConnected) image.src = URL.createObjectURL(blob);
      }, console.warn);
    }
    return () => images.forEach(({ src }) => URL.revokeObjectURL(src));
  }
</script>

<div class="typeset" style="{displayStyle(display)};--columns:{ids.length}">
  <div
    class={[
      `hits-${display.hitStyle}`,
      { alone: ids.length === 1, stacked: isStacked, 'raised-numbers': display.raisedNumbers },
    ]}
    {@attach loadPictures}
  >
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- rowsHtml escapes every string that a text holds. -->
    {@html html}
  </div>
</div>
