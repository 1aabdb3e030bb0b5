<script lang="ts">
  import Palette from '@lucide/svelte/icons/palette';
  import type { Look } from '#core/projector/slides.ts';
  import { look, THEMES } from '#services/projector/look.svelte.ts';
  import { changeLook } from '#services/projector/send.ts';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import Popover from '#ui/Popover.svelte';
  import FileButton from '#ui/FileButton.svelte';
  import { presentMessages as m } from './messages.ts';

  const change = (changes: Partial<Look>): Promise<void> => attempt(() => changeLook(changes));
  const themes = Object.keys(THEMES) as Look['theme'][];
</script>

<Popover label={m.look} class="quiet">
  {#snippet trigger()}<Palette size={18} />{m.look}{/snippet}
  <div class="stack">
    <SelectField
      label={m.theme}
      options={themes.map((value) => ({ value, label: m[value] }))}
      bind:value={() => look.value.theme, (theme) => change({ theme })}
    />
    <SelectField
      label={m.font}
      options={(['serif', 'sans'] as const).map((value) => ({ value, label: m[value] }))}
      bind:value={() => look.value.font, (font) => change({ font })}
    />
    <SelectField
      label={m.margin}
      options={[
        { value: '2', label: m.narrow },
        { value: '5', label: m.usual },
        { value: '10', label: m.wide },
      ]}
      bind:value={() => String(look.value.margin), (margin) => change({ margin: Number(margin) })}
    />
    <Check label={m.fades} bind:checked={() => look.value.fades, (fades) => change({ fades })} />
    <div class="cluster">
      <FileButton label={m.background} accept="image/*" onfiles={([background]) => change({ background })} />
      {#if look.value.background}<button class="button" onclick={() => change({ background: undefined })}>
          {m.noBackground}
        </button>{/if}
    </div>
  </div>
</Popover>

<style>
  .stack {
    gap: 8px;
    padding: 10px;
  }
</style>
