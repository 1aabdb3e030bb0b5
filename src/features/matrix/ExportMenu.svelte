<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Copy from '@lucide/svelte/icons/copy';
  import Image from '@lucide/svelte/icons/image';
  import MonitorUp from '@lucide/svelte/icons/monitor-up';
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import PenTool from '@lucide/svelte/icons/pen-tool';
  import Printer from '@lucide/svelte/icons/printer';
  import Share from '@lucide/svelte/icons/share';
  import type { Frame } from '#core/matrix/grid.ts';
  import type { MatrixPicture } from '#core/matrix/picture.ts';
  import { placeOfSpan, type Letters } from '#services/letters.ts';
  import { excerptAsText, matrixAsSvg } from '#services/matrix.ts';
  import { saveList } from '#services/result-lists.ts';
  import { embeddedFonts, svgAsPng, svgFile } from '#ui/matrix/image.ts';
  import { matrixMenuEntries } from '#ui/menu-entries.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { copyText, download, printSheet } from '#ui/output.ts';
  import Popover from '#ui/Popover.svelte';
  import { projectingMessages } from '#ui/projecting.ts';
  import { LiveMatrix } from './live.svelte.ts';
  import { matrixMessages as m } from './messages.ts';

  const {
    address,
    letters,
    picture,
    frame,
  }: { address: string; letters: Letters; picture: MatrixPicture; frame: () => Frame } = $props();

  function caption(): string {
    const { top, left, rows, columns } = frame();
    const { width, letterCount } = picture.grid;
    const span = {
      from: Math.max(0, top * width + left),
      to: Math.min(letterCount, (top + rows - 1) * width + left + columns),
    };
    return m.caption(letters.text.abbreviation, placeOfSpan(letters, span), width);
  }

  const draw = (fonts?: string): ReturnType<typeof matrixAsSvg> =>
    matrixAsSvg(picture, frame(), caption(), fonts);
  const copy = (): Promise<void> => copyText(`${excerptAsText(picture, frame())}\n\n${caption()}`);
  const toPng = async (): Promise<Blob> => svgAsPng(draw(await embeddedFonts()));
  const savePng = async (): Promise<void> => download(await toPng(), `${caption()}.png`);
  const saveSvg = async (): Promise<void> =>
    download(svgFile(draw(await embeddedFonts()).svg), `${caption()}.svg`);
  const print = (): Promise<void> =>
    printSheet((sheet) =>
      sheet.append(new DOMParser().parseFromString(draw().svg, 'image/svg+xml').documentElement),
    );

  const live = new LiveMatrix(caption, draw);
  /** Call it when what is in view has changed. */
  export const redrawn = (): void => live.update();

  async function save(): Promise<void> {
    const name = [...picture.marks.map(({ label }) => label), caption()].join('; ');
    await saveList({ name, address, total: picture.marks.length });
    notices.show({ text: uiMessages.listSaved(name) });
  }
</script>

<Popover label={m.export}>
  {#snippet trigger()}<Share size={19} />{/snippet}
  <button class="menu-item" onclick={() => attempt(save)}><Bookmark size={17} />{m.save}</button>
  <button class="menu-item" onclick={copy}><Copy size={17} />{m.copy}</button>
  <button class="menu-item" onclick={() => attempt(savePng)}><Image size={17} />{m.png}</button>
  <button class="menu-item" onclick={() => attempt(saveSvg)}><PenTool size={17} />{m.svg}</button>
  <button class="menu-item" onclick={print}><Printer size={17} />{uiMessages.print}</button>
  <button class="menu-item" onclick={() => attempt(() => live.toggle())}>
    <MonitorUp size={17} />{live.isOn ? projectingMessages.stopLive : projectingMessages.projectLive}
  </button>
  {#each matrixMenuEntries as { label, run } (run)}
    <button class="menu-item" onclick={() => attempt(() => run({ title: caption(), address, toPng }))}>
      <NotebookPen size={17} />{label()}
    </button>
  {/each}
</Popover>
