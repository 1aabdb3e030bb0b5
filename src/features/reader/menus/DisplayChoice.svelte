<!-- @component One display setting that has a few values. -->
<script lang="ts" generics="Name extends keyof Display & keyof typeof m">
  import { changeDisplay, currentDisplay, type Display } from '#services/display.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { displayMessages as m } from './messages.ts';

  const { name, choices }: { name: Name; choices: Record<Display[Name] & string, string> } = $props();
</script>

<SelectField
  label={m[name] as string}
  options={Object.entries<string>(choices).map(([value, label]) => ({ value, label }))}
  bind:value={() => currentDisplay()[name] as string, (value) => changeDisplay({ [name]: value })}
/>
