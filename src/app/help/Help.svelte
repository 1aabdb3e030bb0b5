<!-- @component The way to help and to the guide. Both load when they are wanted. -->
<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import { currentCommands, offerEverywhere, type Command } from '#services/commands.svelte.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import type { Screen } from '#services/screens.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { shellMessages as m } from '../messages/shell.ts';

  const { screen, firstScreen }: { screen?: Screen; firstScreen: Promise<unknown> } = $props();

  const guideIsDismissed = preference('guide.dismissed', false);
  // Someone who follows a link has come for what it shows.
  let showsGuide = $state(!guideIsDismissed.value && location.hash.length < 3);
  let asked = $state.raw<{ tab: 'manual' | 'keys'; commands: Command[] }>();

  const ask = (tab: 'manual' | 'keys'): void => void (asked = { tab, commands: currentCommands() });

  function recallGuide(): void {
    asked = undefined;
    showsGuide = true;
  }

  function dismissGuide(): void {
    showsGuide = false;
    guideIsDismissed.value = true;
  }

  offerEverywhere(() => [
    { id: 'help', label: m.help, key: 'F1', run: () => ask('manual') },
    { id: 'keys', label: m.changeKeys, run: () => ask('keys') },
    { id: 'guide', label: m.showGuide, run: recallGuide },
  ]);
</script>

<IconButton icon={CircleQuestionMark} label={m.help} onclick={() => ask('manual')} />
{#if asked}
  {#await import('./HelpDialog.svelte') then { default: HelpDialog }}
    <HelpDialog {...asked} {screen} onguide={recallGuide} onclose={() => (asked = undefined)} />
  {/await}
{/if}
{#if showsGuide}
  {#await firstScreen.then(() => import('./Guide.svelte')) then { default: Guide }}
    <Guide onclose={dismissGuide} />
  {/await}
{/if}
