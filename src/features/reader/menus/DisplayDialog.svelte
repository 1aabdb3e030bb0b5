<script lang="ts">
  import {
    changeDisplay,
    currentDisplay,
    INTERLINEAR_LINES,
    USUAL_DISPLAY,
    type Display,
  } from '#services/display.ts';
  import { glossSources } from '#services/glosses.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import { readerMessages } from '../messages.ts';
  import DisplayChoice from './DisplayChoice.svelte';
  import FaceFields from './FaceFields.svelte';
  import { displayMessages as m } from './messages.ts';

  type Switch = { [Name in keyof Display]: Display[Name] extends boolean ? Name : never }[keyof Display];

  const { onclose }: { onclose: () => void } = $props();
  const display = $derived(currentDisplay());
</script>

{#snippet switches(names: Switch[])}
  <div class="pairs">
    {#each names as name (name)}<Check
        label={m[name]}
        bind:checked={() => display[name], (isOn) => changeDisplay({ [name]: isOn })}
      />{/each}
  </div>
{/snippet}

<Dialog title={readerMessages.display} {onclose}>
  <div class="stack">
    <div class="pairs fields">
      <DisplayChoice name="layout" choices={{ paragraphs: m.paragraphs, verses: m.verses }} />
      <DisplayChoice name="numbers" choices={{ western: m.western, hebrew: m.hebrew, none: m.off }} />
    </div>
    {@render switches(['titles', 'raisedNumbers', 'footnotes', 'hover', 'interlinear'])}
    {#if display.interlinear}
      <div class="card pairs" role="group" aria-label={m.interlinear}>
        {#each INTERLINEAR_LINES as line (line)}
          <Check
            label={m[line]}
            bind:checked={
              () => display.lines.includes(line),
              (isOn) =>
                changeDisplay({
                  lines: isOn ? [...display.lines, line] : display.lines.filter((other) => other !== line),
                })
            }
          />
        {/each}
        {#if glossSources().length}<DisplayChoice
            name="glossText"
            choices={{
              '': m.lexicon,
              ...Object.fromEntries(glossSources().map(({ id, title }) => [id, title])),
            }}
          />{/if}
      </div>
    {/if}
    <div>
      <details class="fold">
        <summary>{m.originals}</summary>
        {@render switches(['points', 'accents', 'dividers', 'breathings', 'transliteration'])}
        <div class="pairs fields">
          <DisplayChoice name="qere" choices={{ both: m.both, ketiv: m.ketivOnly, qere: m.qereOnly }} />
          <DisplayChoice name="strongs" choices={{ off: m.off, inline: m.inline, lines: m.ownLines }} />
        </div>
      </details>
      <details class="fold">
        <summary>{m.type}</summary>
        <div class="stack">
          <label class="check">
            {m.spacing}<input
              type="range"
              min="1.2"
              max="2.6"
              step="0.1"
              bind:value={() => display.spacing, (spacing) => changeDisplay({ spacing })}
            />
          </label>
          <FaceFields medium="screen" />
          <FaceFields medium="print" />
        </div>
      </details>
      <details class="fold">
        <summary>{m.hits}</summary>
        <div class="pairs fields">
          <DisplayChoice
            name="hitStyle"
            choices={{ fill: m.fill, bold: m.bold, underline: m.underline, ink: m.ink }}
          />
          <DisplayChoice
            name="hitColour"
            choices={{ yellow: m.yellow, green: m.green, blue: m.blue, red: m.red }}
          />
        </div>
      </details>
    </div>
    <button class="button quiet" onclick={() => changeDisplay(USUAL_DISPLAY)}>{m.reset}</button>
  </div>
</Dialog>

<style>
  .pairs {
    display: grid;
    gap: 0 12px;
    grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
  }
  .fields {
    row-gap: 10px;
  }
  .card {
    padding-block: 6px;
  }
  input[type='range'] {
    flex: 1;
    height: var(--target);
  }
</style>
