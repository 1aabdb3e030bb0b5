<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { makeAddress } from '#services/addresses.ts';
  import { library, type Holding } from '#services/library.svelte.ts';
  import { addressOf, makeDefault, swapPlaces } from '#services/shelf.ts';
  import { languageName } from '#ui/holdings.ts';
  import { formatBytes } from '#ui/language.ts';
  import Popover from '#ui/Popover.svelte';
  import { libraryMessages as m } from './messages.ts';

  interface Props {
    holding: Holding;
    size?: number;
    above?: Holding;
    below?: Holding;
    ondetails: () => void;
    onremove: () => void;
    onexport: (format: 'osis' | 'text') => void;
  }

  const { holding, size, above, below, ondetails, onremove, onexport }: Props = $props();
  const isDefault = $derived(holding.id === library.defaultText.id);
  const facts = $derived([
    holding.abbreviation,
    languageName(holding.language),
    holding.licence || m.noLicence,
    size && formatBytes(size),
  ]);
</script>

{#snippet item(label: string, onclick: () => void)}
  <button type="button" class="menu-item" {onclick}>{label}</button>
{/snippet}

<li>
  <a class="name" href={addressOf(holding)}>
    <bdi class="title">{holding.title}</bdi>
    <span class="soft small facts">{facts.filter(Boolean).join(' · ')}</span>
  </a>
  {#if isDefault}<span class="badge small">{m.isDefault}</span>{/if}
  <Popover label={m.actions(holding.title)}>
    {#snippet trigger()}<Ellipsis size={19} />{/snippet}
    {@render item(m.details, ondetails)}
    {#if holding.kind === 'bible' && !isDefault}{@render item(m.makeDefault, () => makeDefault(holding))}{/if}
    {#if above}{@render item(m.moveUp, () => swapPlaces(holding, above))}{/if}
    {#if below}{@render item(m.moveDown, () => swapPlaces(holding, below))}{/if}
    {#if holding.origin === 'edition'}
      <a class="menu-item" href={makeAddress('edition', {}, holding.id)}>{m.edit}</a>
    {/if}
    {#if holding.kind !== 'dictionary'}
      <a class="menu-item" href={makeAddress('edition', { copy: holding.id })}>{m.copy}</a>
      {@render item(m.exportOsis, () => onexport('osis'))}
    {/if}
    {@render item(m.exportText, () => onexport('text'))}
    {#if holding.origin}{@render item(m.remove, onremove)}{/if}
  </Popover>
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  li:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  .name {
    display: grid;
    flex: 1;
    justify-items: start;
    min-width: 0;
    padding-block: 10px;
    color: inherit;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  .title {
    font: 1.15rem/1.3 var(--font-text);
  }
  .facts {
    max-height: 2.9em;
    overflow: hidden;
  }
  .badge {
    padding: 2px 9px;
    border-radius: 1em;
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
