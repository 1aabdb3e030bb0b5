<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { ToolHost } from '#core/results/tool-host.ts';
  import { toolMessages as m } from './messages.ts';
  import { fallbackOf, type FieldSpec, type Values } from './tool.ts';
  import ToolField from './ToolField.svelte';

  interface Props {
    fields: FieldSpec[];
    values: Values;
    language: string;
    host: ToolHost;
    errors: Partial<Values>;
    onsubmit: () => void;
  }

  let { fields, values = $bindable(), language, host, errors, onsubmit }: Props = $props();
  const folded = $derived(
    fields
      .filter((field) => field.folded)
      .sort((a, b) => Number(a.kind === 'check') - Number(b.kind === 'check')),
  );
  let isUnfolded = $state(false);

  $effect(() => {
    if (folded.some(({ name }) => errors[name])) isUnfolded = true;
  });

  /** What is set among the folded fields, so that nothing hidden shapes a result unseen. */
  function describe(field: FieldSpec): string | undefined {
    const value = values[field.name] ?? fallbackOf(field);
    if (field.kind === 'text') return host.texts().find(({ id }) => id === value)?.abbreviation;
    if (value === fallbackOf(field)) return undefined;
    return field.kind === 'check'
      ? field.label
      : `${field.label}: ${field.options?.find((option) => option.value === value)?.label ?? value}`;
  }
</script>

<form
  onsubmit={(event) => {
    event.preventDefault();
    onsubmit();
  }}
>
  <div class="fields">
    {#each fields.filter((field) => !field.folded) as field (field.name)}
      <ToolField {field} bind:values {language} {host} error={errors[field.name]} />
    {/each}
    <button class="button primary"><Search size={17} />{m.run}</button>
  </div>
  {#if folded.length}
    <details class="fold" bind:open={isUnfolded}>
      <summary>
        {m.moreOptions}<span class="soft small">
          {folded.flatMap((field) => describe(field) ?? []).join(' · ')}
        </span>
      </summary>
      <div class="fields">
        {#each folded as field (field.name)}<ToolField
            {field}
            bind:values
            {language}
            {host}
            error={errors[field.name]}
          />{/each}
      </div>
    </details>
  {/if}
</form>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 10px 12px;
    margin-bottom: 4px;
  }
  .primary {
    margin-top: calc(0.85rem * 1.45 + 4px);
  }
  summary span {
    margin-inline-start: 10px;
    font-weight: 400;
  }
  form {
    container-type: inline-size;
  }
  @container (width < 34rem) {
    .primary {
      flex-basis: 100%;
      margin-top: 0;
    }
  }
</style>
