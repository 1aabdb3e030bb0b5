<!-- @component A card that walks through the sections. It opens each one, and leaves it free to be tried. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { chosenLanguage, languageChoices } from '#services/interface-language.svelte.ts';
  import { page } from '#services/navigation.svelte.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { shellMessages } from '../messages/shell.ts';
  import { addressOfSection } from '../visits.svelte.ts';
  import { helpMessages as m } from './messages.ts';

  const { onclose }: { onclose: () => void } = $props();

  const SECTIONS = ['read', 'search', 'letters', 'notes', 'worship', 'library'] as const;
  /** 0 is the welcome. */
  let step = $state(0);
  const section = $derived(step ? SECTIONS[step - 1] : undefined);

  function go(next: number): void {
    if (next < 0 || next > SECTIONS.length) return onclose();
    step = next;
    if (section) page.go(addressOfSection(section));
  }
</script>

<section class="card stack" aria-label={m.guide}>
  <div class="stack" aria-live="polite">
    <h2>{section ? shellMessages[section] : m.welcome}</h2>
    <p>{section ? m[section] : m.welcomeText}</p>
  </div>
  {#if !section}
    <SelectField
      label={uiMessages.interfaceLanguage}
      options={languageChoices(uiMessages.likeTheBrowser)}
      bind:value={chosenLanguage.value}
    />
  {/if}
  <div class="cluster">
    <span class="small soft">{step ? m.step(step, SECTIONS.length) : ''}</span>
    <button class="button" onclick={() => go(step - 1)}>{step ? m.back : m.notNow}</button>
    <button class="button primary" onclick={() => go(step + 1)}>
      {step === SECTIONS.length ? m.done : step ? m.next : m.start}
    </button>
  </div>
  <span class="close"><IconButton icon={X} label={uiMessages.close} onclick={onclose} /></span>
</section>

<style>
  section {
    position: fixed;
    inset-inline-start: 92px;
    bottom: 16px;
    z-index: 20;
    width: min(24rem, 100vw - 32px);
    max-height: calc(100dvh - 88px);
    overflow-y: auto;
    box-shadow: var(--shadow);
  }
  :global([data-keyboard]) section {
    display: none;
  }
  .stack {
    gap: 10px;
  }
  h2 {
    padding-inline-end: 36px;
  }
  .small {
    flex: 1;
  }
  .close {
    position: absolute;
    inset-inline-end: 6px;
    top: 6px;
  }
  @media (width < 44rem) {
    section {
      inset-inline-start: 16px;
      bottom: calc(68px + env(safe-area-inset-bottom));
    }
  }
</style>
