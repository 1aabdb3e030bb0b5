<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { library } from '#services/library.svelte.ts';
  import { readQuestion, textOfParams } from '#services/search/results.ts';
  import { emptyFields } from '#services/search/search.ts';
  import Check from '#ui/fields/Check.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import { syntax } from './examples.ts';
  import { searchMessages as m } from './messages.ts';
  import type { Change } from './params.ts';
  import QueryBuilder from './QueryBuilder.svelte';
  import QueryField from './QueryField.svelte';
  import RangeField from './RangeField.svelte';
  import { Typing } from './typing.svelte.ts';

  interface Props {
    params: URLSearchParams;
    fault?: { query: string; message: string; at: number };
    /** Starts another search, which drops what belonged to the last one's list. */
    ask: Change;
  }

  const { params, fault, ask }: Props = $props();
  const FLAGS = {
    case: 'matchCase',
    accents: 'matchAccents',
    points: 'matchPoints',
    notes: 'withNotes',
  } as const;
  const textId = $derived(textOfParams(params));
  const text = $derived(library.find(textId));
  const typing = new Typing(
    () => ({ q: readQuestion(params).query, range: readQuestion(params).range }),
    (fields) => ask(fields),
  );
  let queryField: QueryField;
  let isBuilding = $state(false);
  let built = $state(emptyFields());

  export const focus = (): void => queryField.focus();

  function build(q: string): void {
    isBuilding = false;
    ask({ q });
  }
</script>

<div class="form" role="search">
  <div class="main">
    <QueryField
      bind:this={queryField}
      bind:value={typing.fields.q}
      language={text?.language}
      {fault}
      onenter={() => typing.flush()}
    />
    <TextSelect texts={library.texts} bind:value={() => textId, (id) => ask({ text: id })} />
    <RangeField bind:value={typing.fields.range} {text} />
  </div>
  <div class="more">
    <details class="fold" open={Object.keys(FLAGS).some((flag) => params.has(flag)) || undefined}>
      <summary>{m.options}</summary>
      <div class="cluster flags">
        {#each Object.entries(FLAGS) as [flag, label] (flag)}
          <Check
            label={m[label]}
            bind:checked={() => params.has(flag), (isOn) => ask({ [flag]: isOn && 1 })}
          />
        {/each}
      </div>
      <dl class="small">
        {#each syntax() as { sample, description, address } (address)}
          <div>
            <dt><a href={address}><code>{sample}</code></a></dt>
            <dd class="soft">{description}</dd>
          </div>
        {/each}
      </dl>
    </details>
    <button class="button quiet" onclick={() => (isBuilding = true)}>
      <SlidersHorizontal size={16} />{m.build}
    </button>
  </div>
</div>

{#if isBuilding}<QueryBuilder bind:fields={built} onbuild={build} onclose={() => (isBuilding = false)} />{/if}

<style>
  .form {
    container-type: inline-size;
  }
  .main {
    display: grid;
    grid-template-columns: minmax(0, 2.2fr) minmax(0, 1fr) minmax(0, 1fr);
    align-items: start;
    gap: 8px 14px;
  }
  .more {
    position: relative;
    margin-block-start: 4px;
  }
  summary {
    max-width: 52%;
  }
  .more > button {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    max-width: 48%;
    padding-inline: 6px;
  }
  .flags {
    gap: 0 22px;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 24rem), 1fr));
    gap: 0 20px;
    margin: 6px 0 0;
  }
  dl div {
    display: grid;
    grid-template-columns: 11rem 1fr;
    align-items: center;
  }
  dl a {
    display: flex;
    align-items: center;
    min-height: var(--target);
  }
  dd {
    margin: 0;
  }
  @container (width < 44rem) {
    .main {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .main > :global(:first-child) {
      grid-column: 1 / -1;
    }
  }
</style>
