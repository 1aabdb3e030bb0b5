<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { ToolHost } from '#core/results/tool-host.ts';
  import Check from '../fields/Check.svelte';
  import Field from '../fields/Field.svelte';
  import SelectField from '../fields/SelectField.svelte';
  import TextField from '../fields/TextField.svelte';
  import TextSelect from '../fields/TextSelect.svelte';
  import WordField from '../fields/WordField.svelte';
  import FileButton from '../FileButton.svelte';
  import { attempt, warn } from '../notices.svelte.ts';
  import { toolMessages as m } from './messages.ts';
  import { fallbackOf, type FieldSpec, type Values } from './tool.ts';

  interface Props {
    field: FieldSpec;
    values: Values;
    language: string;
    host: ToolHost;
    error?: string;
  }

  let { field, values = $bindable(), language, host, error }: Props = $props();
  const { name, label, kind, hint, placeholder } = $derived(field);

  const get = (): string => values[name] ?? fallbackOf(field);
  const set = (value: string): string => (values[name] = value);
</script>

<div class={kind}>
  {#if kind === 'word'}
    <WordField
      {label}
      {language}
      {error}
      withPoints={field.withPoints}
      recent={name === 'word' ? host.recentWords() : []}
      bind:value={get, set}
    />
  {:else if kind === 'text'}
    <TextSelect texts={host.texts()} {error} bind:value={get, set} />
  {:else if kind === 'select'}
    <SelectField {label} {error} {hint} options={field.options ?? []} bind:value={get, set} />
  {:else if kind === 'check'}
    <Check {label} bind:checked={() => Boolean(get()), (on) => set(on ? '1' : '')} />
  {:else if kind === 'area'}
    <Field {label} {error} {hint}>
      {#snippet children(control)}
        <textarea
          class="input"
          rows="6"
          wrap="off"
          dir="auto"
          spellcheck="false"
          {placeholder}
          bind:value={get, set}
          {...control}></textarea>
      {/snippet}
    </Field>
    {#if field.readFile}
      {@const { readFile } = field}
      <FileButton
        label={m.openFile}
        icon={FileUp}
        onfiles={([file]) =>
          attempt(async () => {
            const { fields, warnings } = await readFile(file);
            Object.assign(values, fields);
            warn(warnings.map(({ message }) => message));
          })}
      />
    {/if}
  {:else}
    <TextField
      {label}
      {error}
      {hint}
      {placeholder}
      inputmode={kind === 'number' ? 'numeric' : 'text'}
      bind:value={get, set}
    />
  {/if}
</div>

<style>
  div {
    flex: 1 1 9.5rem;
    min-width: 0;
    max-width: 22rem;
  }
  .word {
    flex: 2 1 16rem;
    max-width: none;
  }
  .check {
    flex: 0 1 auto;
    align-self: end;
    max-width: none;
    padding-inline-end: 10px;
  }
  .area {
    display: grid;
    flex-basis: 100%;
    justify-items: stretch;
    gap: 8px;
    max-width: none;
  }
  .area .button {
    justify-self: start;
  }
  textarea {
    padding-block: 8px;
    font: 1.1rem/1.5 var(--font-text);
    resize: vertical;
  }
</style>
