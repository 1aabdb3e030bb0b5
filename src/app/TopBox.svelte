<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { page } from '#services/navigation.svelte.ts';
  import type { Suggestion } from '#services/screens.ts';
  import { shellMessages as m } from './messages/shell.ts';
  import { suggestionsFor } from './suggestions.ts';

  let input: HTMLInputElement;
  let typed = $state('');
  let hasFocus = $state(false);
  let suggestions = $state.raw<Suggestion[]>();
  let active = $state(0);
  let pending: Promise<unknown> = Promise.resolve();
  const isOpen = $derived(hasFocus && suggestions !== undefined);

  function suggest(): void {
    const asked = input.value.trim();
    active = 0;
    if (!asked) suggestions = undefined;
    else
      pending = suggestionsFor(asked).then((found) => asked === input.value.trim() && (suggestions = found));
  }

  function choose(suggestion: Suggestion | undefined): void {
    if (!suggestion?.address && !suggestion?.run) return;
    typed = '';
    suggestions = undefined;
    input.blur();
    if (suggestion.address) page.go(suggestion.address);
    suggestion.run?.();
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && suggestions?.length) {
      event.preventDefault();
      active = (active + step + suggestions.length) % suggestions.length;
    } else if (event.key === 'Escape') input.blur();
    else if (event.key === 'Enter' && !event.isComposing) {
      // A quick typist's Enter must act on all that was typed.
      await pending;
      choose(suggestions?.[active]);
    }
  }

  $effect(() => {
    document.getElementById(`suggestion-${active}`)?.scrollIntoView({ block: 'nearest' });
  });

  offerCommands(() => [{ id: 'shell.topBox', label: m.focusTopBox, key: 'Mod+k', run: () => input.focus() }]);
</script>

<div class="box" role="search">
  <Search size={17} />
  <input
    bind:this={input}
    bind:value={typed}
    bind:focused={hasFocus}
    class="input"
    role="combobox"
    aria-label={m.topBox}
    aria-expanded={isOpen}
    aria-controls="suggestions"
    aria-activedescendant={isOpen && suggestions?.length ? `suggestion-${active}` : undefined}
    placeholder={m.topBox}
    enterkeyhint="go"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    oninput={suggest}
    {onkeydown}
  />
  <div
    id="suggestions"
    role="listbox"
    tabindex="-1"
    aria-label={m.suggestions}
    hidden={!isOpen}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each suggestions ?? [] as suggestion, index (index)}
      {@const leadsNowhere = !suggestion.address && !suggestion.run}
      <!-- A row that changes its meaning is a new row, so that a press begun on the old one does not choose it. -->
      {#key [suggestion.label, suggestion.detail, suggestion.address].join()}
        <!-- svelte-ignore a11y_click_events_have_key_events -->
        <div
          id="suggestion-{index}"
          class="menu-item"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          onclick={() => choose(suggestion)}
        >
          <bdi>{suggestion.label}</bdi>
          <span class="small" class:soft={!leadsNowhere} class:error={leadsNowhere}>{suggestion.detail}</span>
        </div>
      {/key}
    {:else}
      <div class="menu-item soft" role="option" aria-selected="false" aria-disabled="true">
        {m.noSuggestion}
      </div>
    {/each}
  </div>
</div>

<style>
  .box {
    position: relative;
    flex: 1;
    max-width: 40rem;
  }
  .box > :global(svg) {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 12px;
    margin-block: auto;
    color: var(--ink-soft);
    pointer-events: none;
  }
  input {
    padding-inline-start: 38px;
    border-color: var(--line);
    border-radius: 999px;
  }
  [role='listbox'] {
    position: absolute;
    z-index: 20;
    inset-inline: 0;
    top: calc(100% + 6px);
    max-height: min(70dvh, var(--view-height) - 68px);
    overflow-y: auto;
    padding: 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  .menu-item {
    flex-wrap: wrap;
    justify-content: space-between;
    row-gap: 0;
    cursor: pointer;
  }
  [aria-selected='true'] {
    background: var(--accent-wash);
  }
</style>
