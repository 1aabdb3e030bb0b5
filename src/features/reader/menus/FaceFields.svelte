<!-- @component The font and size of each script, for the screen or for print. -->
<script lang="ts">
  import { changeDisplay, currentDisplay, SCRIPTS, type Faces, type Script } from '#services/display.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { displayMessages as m } from './messages.ts';

  const { medium }: { medium: 'screen' | 'print' } = $props();
  const SIZES = {
    screen: [14, 15, 16, 17, 18, 19, 20, 21, 23, 25, 28, 32, 36, 42, 48],
    print: [8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24],
  };
  const faces = $derived(currentDisplay()[medium]);

  const fontsFor = (script: Script): { value: Faces[Script]['font']; label: string }[] => [
    script === 'hebrew'
      ? { value: 'noto', label: 'Noto Serif Hebrew' }
      : { value: 'gentium', label: 'Gentium Plus' },
    { value: 'cardo', label: 'Cardo' },
    { value: 'serif', label: m.serif },
    { value: 'sans', label: m.sans },
  ];

  function change(script: Script, face: Partial<Faces[Script]>): void {
    changeDisplay({ [medium]: { ...faces, [script]: { ...faces[script], ...face } } });
  }
</script>

<h3>{m[medium]}</h3>
<div role="group" aria-label={m[medium]}>
  {#each SCRIPTS as script (script)}
    <SelectField
      label={m.fontOf(m[script])}
      options={fontsFor(script)}
      bind:value={() => faces[script].font, (font) => change(script, { font })}
    />
    <SelectField
      label={m.sizeOf(m[script])}
      options={SIZES[medium].map(String).map((size) => ({ value: size, label: size }))}
      bind:value={() => String(faces[script].size), (size) => change(script, { size: Number(size) })}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: 8px 12px;
    grid-template-columns: minmax(0, 1fr) 6.5rem;
  }
</style>
