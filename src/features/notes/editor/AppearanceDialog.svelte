<script lang="ts">
  import Dialog from '#ui/Dialog.svelte';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { formatNumber } from '#ui/language.ts';
  import { asHeading } from '../messages.ts';
  import { appearance } from './appearance.ts';
  import { editorMessages as m } from './messages.ts';
  import type { DialogProps } from './plugin.ts';

  const { onclose }: DialogProps = $props();
  const chosen = $state({ ...appearance.value });
  const numbers = (values: number[]): { value: string; label: string }[] =>
    values.map((value) => ({ value: String(value), label: formatNumber(value, 1) }));
</script>

<Dialog title={asHeading(m.appearance)} {onclose}>
  <form class="stack" onchange={() => (appearance.value = { ...chosen })}>
    <SelectField
      label={m.font}
      options={(['serif', 'sans', 'mono'] as const).map((value) => ({ value, label: m[value] }))}
      bind:value={chosen.font}
    />
    <SelectField label={m.size} options={numbers([14, 16, 18, 20, 24, 28, 36])} bind:value={chosen.size} />
    <SelectField label={m.spacing} options={numbers([1.2, 1.4, 1.6, 2, 2.4])} bind:value={chosen.spacing} />
    <Check label={m.spellCheck} bind:checked={chosen.checksSpelling} />
  </form>
</Dialog>
