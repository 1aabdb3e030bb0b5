<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Highlighter from '@lucide/svelte/icons/highlighter';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import Sigma from '@lucide/svelte/icons/sigma';
  import { untrack } from 'svelte';
  import type { Frame } from '#core/matrix/grid.ts';
  import type { MatrixPicture } from '#core/matrix/picture.ts';
  import {
    changeAddress,
    markParam,
    readerAddress,
    type AddressParams,
    type Route,
  } from '#services/addresses.ts';
  import { readPlace, type Letters } from '#services/letters.ts';
  import { library, withCompanion } from '#services/library.svelte.ts';
  import { matrixPicture, pointedGlyphs } from '#services/matrix.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { convertRange, toOsis, verseRange } from '#services/references.ts';
  import Check from '#ui/fields/Check.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { messageOf } from '#ui/language.ts';
  import MatrixCanvas from '#ui/matrix/MatrixCanvas.svelte';
  import Popover from '#ui/Popover.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import LetterPanel from './LetterPanel.svelte';
  import MarkDialog from './MarkDialog.svelte';
  import MarkKey from './MarkKey.svelte';
  import { matrixMessages as m } from './messages.ts';
  import { readScene, readWidth, type LabelledWord } from './scene.ts';
  import { framesOf, SHAPES } from './selection.ts';
  import SelectionTotals from './SelectionTotals.svelte';

  const { route, letters }: { route: Route; letters: Letters } = $props();
  const navigator = useNavigator();
  let canvas: MatrixCanvas;
  let exportMenu: ExportMenu;
  let markingIn = $state.raw<Frame>();
  let place = $state('');
  let errors = $state<{ place?: string; width?: string }>({});
  let booksLoaded = $state(0);
  let focus = $state.raw<readonly number[]>([0]);
  /** The address that this view last wrote. Any other comes from outside, and moves the camera. */
  let ownAddress = '';

  const scene = $derived(readScene(letters, route.params));
  const shape = $derived(SHAPES.find((name) => name === route.params.get('totals')));
  const selection = $derived(shape && { shape, frames: framesOf(shape, scene, letters.stream.length) });
  const pointed = $derived(pointedGlyphs(letters, () => booksLoaded++));
  const picture: MatrixPicture = $derived.by(() => {
    void booksLoaded;
    const plain = matrixPicture(letters, scene, scene.words);
    return {
      ...plain,
      shaded: selection?.frames,
      glyph: route.params.has('points') ? pointed : plain.glyph,
      marks: plain.marks.map((mark, index) => ({
        ...mark,
        label: m.markLabel(scene.words[index].label ?? mark.label, scene.words[index].skip),
      })),
    };
  });

  $effect.pre(() => {
    if (route.address !== ownAddress) untrack(() => (focus = interestingLetters() ?? [0]));
  });

  function interestingLetters(): readonly number[] | undefined {
    if (scene.cursor !== undefined) return [scene.cursor];
    return picture.marks.length ? picture.marks.flatMap((mark) => mark.positions) : undefined;
  }

  function change(params: AddressParams): void {
    navigator.replace(changeAddress(route, params));
    ownAddress = route.address;
  }

  /** The letter that the user is looking at: the picked or first marked one if it is in view, else the middle. */
  function here(): number {
    const candidates = [scene.cursor ?? -1, ...scene.words.map((word) => word.start)];
    return candidates.find((position) => position >= 0 && canvas.shows(position)) ?? canvas.middle();
  }

  function reshape(params: AddressParams): void {
    const position = here();
    const isMarked = scene.words.some((word) => word.start === position);
    change(params);
    focus = isMarked ? picture.marks.flatMap((mark) => mark.positions) : [position];
  }

  function tryField(field: keyof typeof errors, action: () => void): void {
    errors = {};
    try {
      action();
    } catch (error) {
      errors[field] = messageOf(error);
    }
  }

  const setWidth = (input: string): void =>
    tryField('width', () => reshape({ width: readWidth(letters, input.trim()) }));
  const pick = (at: number): void => change({ at, ref: undefined, corner: undefined });

  /** For a rectangle, taps take turns at its two corners. */
  function tap(position: number): void {
    if (shape === 'rectangle' && scene.cursor !== undefined && scene.corner === undefined)
      change({ corner: position });
    else pick(position);
  }

  function goToPlace(event: Event): void {
    event.preventDefault();
    tryField('place', () => {
      focus = [readPlace(letters, place.trim())];
      pick(focus[0]);
    });
  }

  function setWords(words: LabelledWord[]): void {
    markingIn = undefined;
    const label = words.some((word) => word.label) && words.map((word) => word.label ?? '');
    change({ mark: words.map(markParam), label, width: scene.width });
  }

  /** Positions mean nothing in another stream of letters, so the place crosses over as a verse. */
  function changeLetters(params: AddressParams, id = letters.text.id): void {
    const text = library.text(id);
    const range = convertRange(verseRange(letters.stream.place(here())), letters.text.versification, text);
    const ref = range && toOsis(range.first);
    navigator.go(
      changeAddress(route, { ...params, text: id, ref, width: scene.width, at: undefined, mark: undefined }),
    );
  }

  function read(): void {
    const position = here();
    // Back then returns to this letter.
    pick(position);
    navigator.go(readerAddress(toOsis(letters.stream.place(position)), withCompanion(letters.text.id)));
  }
</script>

<div class="frame">
  <div class="view">
    <h1 class="visually-hidden">{m.heading}</h1>
    <div class="bar">
      <form class="group place" onsubmit={goToPlace}>
        <TextField label={m.goTo} placeholder={m.goToExample} bind:value={place} error={errors.place} />
        <IconButton icon={ArrowRight} label={m.go} type="submit" />
      </form>
      <div class="group width">
        <IconButton
          icon={Minus}
          label={m.narrower}
          disabled={scene.width < 2}
          onclick={() => setWidth(String(scene.width - 1))}
        />
        <TextField
          label={m.width}
          inputmode="numeric"
          value={String(scene.width)}
          error={errors.width}
          onchange={({ currentTarget }) => setWidth(currentTarget.value)}
        />
        <IconButton icon={Plus} label={m.wider} onclick={() => setWidth(String(scene.width + 1))} />
      </div>
      <div class="group tools">
        <button class="button" onclick={() => (markingIn = canvas.visibleFrame())}>
          <Highlighter size={17} />{m.markWord}
        </button>
        <Popover label={m.layout} class="quiet">
          {#snippet trigger()}<Settings2 size={19} />{letters.text.abbreviation}{/snippet}
          <div class="layout">
            <TextSelect
              texts={library.texts}
              bind:value={() => letters.text.id, (id) => changeLetters({}, id)}
            />
            <Check
              label={m.cylinder}
              bind:checked={() => scene.cylinder, (on) => reshape({ cylinder: on && 1 })}
            />
            <Check
              label={m.points}
              bind:checked={() => route.params.has('points'), (on) => change({ points: on && 1 })}
            />
            <Check
              label={m.keepFinals}
              bind:checked={() => route.params.has('finals'), (on) => changeLetters({ finals: on && 'keep' })}
            />
            <Check
              label={m.keepSpaces}
              bind:checked={() => route.params.has('spaces'), (on) => changeLetters({ spaces: on && 'keep' })}
            />
          </div>
        </Popover>
        <IconButton
          icon={Sigma}
          label={m.totals}
          aria-pressed={Boolean(shape)}
          onclick={() => change({ totals: !shape && 'row', corner: undefined })}
        />
        <ExportMenu
          bind:this={exportMenu}
          address={route.address}
          {letters}
          {picture}
          frame={() => canvas.visibleFrame()}
        />
      </div>
    </div>
    {#each scene.warnings as warning, index (index)}<p class="warning error" role="alert">{warning}</p>{/each}
    {#if scene.words.length}<div class="key sideways">
        <MarkKey {letters} words={scene.words} onchange={setWords} />
      </div>{/if}
    <div class="canvas">
      <MatrixCanvas
        bind:this={canvas}
        {picture}
        {focus}
        cursor={scene.cursor}
        onpick={tap}
        ondraw={() => exportMenu.redrawn()}
      />
    </div>
    {#if selection}<SelectionTotals
        {letters}
        width={scene.width}
        {...selection}
        onshape={(totals) => change({ totals, corner: undefined })}
      />{/if}
    <LetterPanel {letters} width={scene.width} position={scene.cursor} onread={read} />
  </div>
</div>

{#if markingIn}
  <MarkDialog
    {letters}
    grid={picture.grid}
    frame={markingIn}
    onmark={(word) => setWords([...scene.words, word])}
    onclose={() => (markingIn = undefined)}
  />
{/if}

<style>
  .frame {
    position: relative;
    container-type: inline-size;
    height: 100%;
  }
  .view {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow-y: auto;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 12px;
    padding: 8px var(--gutter);
  }
  .group {
    display: flex;
    align-items: end;
    gap: 2px;
  }
  .place {
    flex: 1 1 8rem;
    max-width: 15rem;
  }
  .width {
    flex: 0 0 calc(5rem + 2 * var(--target));
  }
  .tools {
    margin-inline-start: auto;
  }
  .layout {
    display: grid;
    padding: 8px 10px 2px;
  }
  .warning {
    padding: 0 var(--gutter) 8px;
  }
  .key {
    display: flex;
    flex: none;
    gap: 8px;
    padding: 0 var(--gutter) 8px;
  }
  .canvas {
    position: relative;
    flex: 1;
    min-height: 12rem;
    border-top: 1px solid var(--line);
  }
  /* On a phone held sideways the controls stand beside the letters, which get the whole height. */
  @media (height < 30rem) {
    @container (width >= 36rem) {
      .view {
        width: 21rem;
        --gutter: 10px;
      }
      .view > :global(*) {
        flex: none;
      }
      .canvas {
        position: absolute;
        inset-block: 0;
        inset-inline: 21rem 0;
        min-height: 0;
        border-top: 0;
        border-inline-start: 1px solid var(--line);
      }
    }
  }
</style>
