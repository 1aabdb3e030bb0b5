<script lang="ts">
  import { countsOf } from '#services/writing/edits.ts';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { formatNumber } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import type { EditorContext } from '../editor/plugin.ts';
  import { commandLabels } from './command-labels.ts';
  import { openFrequencies } from './frequencies.ts';
  import { writingMessages as m } from './messages.ts';
  import { settledState } from './settled.svelte.ts';
  import { marksRepeats, repeatLetters } from './view-state.svelte.ts';

  const { editor }: { editor: EditorContext } = $props();
  const NAMES = ['words', 'characters', 'nonSpaces', 'sentences', 'paragraphs', 'minutes'] as const;
  const settled = settledState(() => editor);

  const doc = $derived(settled.current.doc);
  const whole = $derived(countsOf(doc.toString()));
  const selected = $derived(
    settled.current.selection.ranges
      .map(({ from, to }) => doc.sliceString(from, to))
      .join('\n')
      .trim(),
  );
  const part = $derived(selected ? countsOf(selected) : undefined);
</script>

<div class="stack">
  <table>
    <thead>
      <tr>
        <td></td><th scope="col">{m.wholeNote}</th>{#if part}<th scope="col">{m.selection}</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each NAMES as name (name)}
        <tr>
          <th scope="row">{m[name]}</th>
          <td>{formatNumber(whole[name])}</td>
          {#if part}<td>{formatNumber(part[name])}</td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
  <Check label={m.markRepeats} bind:checked={marksRepeats.value} />
  {#if marksRepeats.value}
    <SelectField
      label={m.leastLetters}
      options={[2, 3, 4, 5, 6, 7].map((count) => ({ value: String(count), label: m.letters(count) }))}
      bind:value={() => String(repeatLetters.value), (value: string) => (repeatLetters.value = Number(value))}
    />
  {/if}
  <p>
    <button class="button" onclick={() => attempt(() => openFrequencies(editor))}>
      {commandLabels.frequencies}
    </button>
  </p>
</div>

<style>
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  :is(td, th) {
    padding: 4px;
    border-bottom: 1px solid var(--line);
    font-weight: normal;
    text-align: end;
  }
  th {
    color: var(--ink-soft);
  }
  [scope='row'] {
    text-align: start;
  }
</style>
