<!-- @component What came of one file, or of the files that make one text. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { isTextParcel, say, type Corrections, type Reading } from '#services/importing/index.ts';
  import Check from '#ui/fields/Check.svelte';
  import type { Draft } from './draft.svelte.ts';
  import { formatNames, importMessages as m } from './messages.ts';
  import TextPreview from './TextPreview.svelte';

  interface Props {
    reading: Reading;
    draft: Draft;
    isOneOfMany: boolean;
    oncorrect: (change: Corrections) => void;
  }

  const { reading, draft, isOneOfMany, oncorrect }: Props = $props();
  const { name, format, failure, warnings, parcels } = $derived(reading);
  const corrections = $derived(draft.corrections[name] ?? {});
</script>

<section class="card stack" aria-label={name}>
  <p class="soft small name">
    <bdi>{name}</bdi>{format && ` · ${(formatNames as Partial<Record<string, string>>)[format] ?? format}`}
  </p>
  {#if failure}<p class="error" role="alert">{say(failure)}</p>{/if}
  {#if isOneOfMany && parcels.length}
    <Check
      label={m.include(parcels[0].title)}
      bind:checked={() => !draft.leftOut[name], (isIn) => (draft.leftOut[name] = !isIn)}
    />
  {/if}
  {#if !draft.leftOut[name]}
    {#each warnings as warning, index (index)}
      <p class="warning"><TriangleAlert size={18} />{say(warning)}</p>
    {/each}
    {#each parcels as parcel, index (index)}
      {#if isTextParcel(parcel)}<TextPreview {parcel} {reading} {draft} {oncorrect} />
      {:else if parcel.kind === 'backup'}
        {#await import('./BackupPreview.svelte') then { default: Preview }}<Preview {parcel} />{/await}
      {:else}<h2><bdi>{parcel.title}</bdi></h2>{/if}
    {/each}
    {#if corrections.asDocument || format.endsWith(' list')}
      <Check
        label={m.asDocument}
        bind:checked={() => corrections.asDocument ?? false, (asDocument) => oncorrect({ asDocument })}
      />
    {/if}
    {#if failure && corrections.encoding}
      <button type="button" class="button" onclick={() => oncorrect({ encoding: undefined })}>
        {m.detectAgain}
      </button>
    {/if}
  {/if}
</section>

<style>
  .name,
  .warning {
    overflow-wrap: anywhere;
  }
  .warning {
    display: flex;
    gap: 8px;
    color: var(--rubric);
  }
</style>
