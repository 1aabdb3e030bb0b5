<script lang="ts">
  import type { Script } from '#core/gematria/systems.ts';
  import type { ToolHost } from '#core/results/tool-host.ts';
  import { makeAddress } from '#services/addresses.ts';
  import {
    dateSpellings,
    formatHebrewDate,
    LARGEST_VALUE,
    readHebrewDate,
    scriptOf,
  } from '#services/number-systems.svelte.ts';
  import type { Example } from '#ui/example.ts';
  import Examples from '#ui/Examples.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import WordField from '#ui/fields/WordField.svelte';
  import { toolMessages } from '#ui/tools/messages.ts';
  import { numbersMessages as m } from './messages.ts';
  import NumberFacts from './NumberFacts.svelte';
  import SystemValues from './SystemValues.svelte';

  const { host }: { host: ToolHost } = $props();
  const LANGUAGES: Record<Script, string> = { hebrew: 'he', greek: 'grc', latin: 'en' };
  const SCRIPTS = Object.keys(LANGUAGES) as Script[];
  /** Safari allows the address only a hundred changes in ten seconds. */
  const ADDRESS_DELAY_MS = 300;

  let typed = $derived(host.params().get('q') ?? '');
  // svelte-ignore state_referenced_locally
  let keys = $state<Script>(scriptOf(typed) ?? 'hebrew');
  const digits = $derived(/^\d[\d\s,]*$/.test(typed.trim()) ? Number(typed.replace(/\D/g, '')) : undefined);
  const date = $derived(readHebrewDate(typed));
  const script = $derived(scriptOf(typed) ?? keys);

  $effect(() => {
    const q = typed;
    const timer = setTimeout(
      () => q !== (host.params().get('q') ?? '') && host.change({ q }),
      ADDRESS_DELAY_MS,
    );
    return () => clearTimeout(timer);
  });

  const example = (sample: string, description: string): Example => ({
    sample,
    description,
    address: host.addressOf({ q: sample }),
  });
  const examples = $derived([
    example('בראשית ברא אלהים את השמים ואת הארץ', m.genesisExample),
    example('Ἰησοῦς', m.greekExample),
    example('613', m.numberExample),
    example('1948-05-14', m.dateExample),
  ]);
</script>

<div class="fields">
  <div class="input-field">
    <WordField
      label={m.input}
      language={LANGUAGES[keys]}
      withPoints
      bind:value={typed}
      error={digits && digits > LARGEST_VALUE ? m.tooLarge(LARGEST_VALUE) : undefined}
    />
  </div>
  <SelectField
    label={m.alphabet}
    bind:value={keys}
    options={SCRIPTS.map((value) => ({ value, label: m[value] }))}
  />
</div>

{#if date}
  <div class="card stack">
    <h2>{m.hebrewDate}: <bdi lang="he">{formatHebrewDate(date)}</bdi></h2>
    <div class="cluster">
      <span class="soft">{m.spellings}</span>
      {#each new Set(dateSpellings(date)) as word (word)}
        <a class="button" href={makeAddress('els', { text: 'koren', word })}><bdi lang="he">{word}</bdi></a>
      {/each}
    </div>
    <p class="soft small">{m.daylight}</p>
  </div>
  <SystemValues text={formatHebrewDate(date)} script="hebrew" />
{:else if digits !== undefined}
  {#if digits <= LARGEST_VALUE}<NumberFacts value={digits} script={keys} />{/if}
{:else if typed.trim()}
  <SystemValues text={typed} {script} />
{:else}
  <Examples title={toolMessages.examples} {examples} />
{/if}

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 12px;
  }
  .input-field {
    flex: 1 1 20rem;
    min-width: 0;
  }
</style>
