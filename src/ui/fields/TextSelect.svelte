<!-- @component Chooses one of the library's texts. -->
<script lang="ts">
  import type { TextInfo } from '#core/text/types.ts';
  import { uiMessages as m } from '../messages.ts';
  import SelectField from './SelectField.svelte';

  let {
    texts,
    value = $bindable(),
    error,
  }: { texts: readonly TextInfo[]; value: string; error?: string } = $props();
</script>

<SelectField
  label={m.text}
  bind:value
  {error}
  options={texts.map(({ id, title }) => ({ value: id, label: title }))}
/>
