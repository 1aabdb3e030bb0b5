<script lang="ts">
  import { untrack } from 'svelte';
  import { page } from '#services/navigation.svelte.ts';
  import { provideScreenHost } from '#services/screens.ts';
  import { provideListHost } from '#ui/results/host.ts';
  import { reveal } from '#ui/reveal.ts';
  import Help from './help/Help.svelte';
  import { runKey } from './keys.ts';
  import { followLanguage } from './language.svelte.ts';
  import { shellMessages as m } from './messages/shell.ts';
  import Notices from './Notices.svelte';
  import OfflineStatus from './OfflineStatus.svelte';
  import { followKeyboard } from './on-screen-keyboard.ts';
  import Rail from './Rail.svelte';
  import { focusScreen } from './screen-focus.ts';
  import { screenNamed, SCREENS } from './screens.ts';
  import ScreenView from './ScreenView.svelte';
  import ShareButton from './ShareButton.svelte';
  import { followTheme } from './theme.svelte.ts';
  import TopBox from './TopBox.svelte';
  import { addressOfScreen, recordVisit } from './visits.svelte.ts';

  const { ready, firstScreen }: { ready: Promise<void>; firstScreen: Promise<unknown> } = $props();
  const screen = $derived(screenNamed(page.route.screen));
  const siblings = $derived(SCREENS.filter(({ section }) => section && section === screen?.section));
  /** The other sections show what is on this device alone. */
  const isShareable = $derived(['read', 'search', 'letters'].includes(screen?.section ?? ''));

  let main = $state<HTMLElement>();
  let isFirstScreen = true;

  followTheme();
  followLanguage(untrack(() => firstScreen));
  provideScreenHost({ screens: SCREENS, View: ScreenView });
  provideListHost({
    actionsFor: (subject) =>
      SCREENS.flatMap((other) => other.take?.(subject) ?? []).sort((a, b) => (b.rank ?? 0) - (a.rank ?? 0)),
    save: async (list) => (await import('#services/result-lists.ts')).saveList(list),
    asCsv: async (list, rows) => (await import('#services/result-lists.ts')).listAsCsv(list, rows),
  });

  $effect(() => {
    if (screen) recordVisit(screen, page.route.address);
  });

  $effect(followKeyboard);

  // Among the tabs, or in the guide, the focus stays where it is: the next step is likely there too.
  $effect(() => {
    void screen;
    const isAdrift = !isFirstScreen && document.activeElement?.matches('body, main, .shell > nav a');
    isFirstScreen = false;
    return untrack(() => (isAdrift && main ? focusScreen(main) : undefined));
  });
</script>

<svelte:window onkeydown={runKey} />
<svelte:head><title>{screen ? `${screen.label()} · Lectern` : 'Lectern'}</title></svelte:head>

{#if screen?.bare}
  <ScreenView route={page.route} {ready} />
{:else}
  <div class="shell">
    <button class="button primary skip" onclick={() => main && focusScreen(main)}>{m.skip}</button>
    <header>
      <TopBox />
      <div class="status">
        <OfflineStatus />{#if isShareable}<ShareButton />{/if}<Help {screen} {firstScreen} />
      </div>
    </header>
    <Rail current={screen} />
    <div class="sheet">
      {#if siblings.length > 1}
        <nav class="tabs sideways" aria-label={m.tools}>
          {#each siblings as { name, label } (name)}
            <a
              href={addressOfScreen(name)}
              aria-current={name === screen?.name ? 'page' : undefined}
              {@attach name === screen?.name && reveal}
            >
              {label()}
            </a>
          {/each}
        </nav>
      {/if}
      <main bind:this={main} tabindex="-1"><ScreenView route={page.route} {ready} /></main>
    </div>
  </div>
  <Notices />
{/if}

<style>
  .shell {
    position: relative;
    top: var(--view-top);
    display: grid;
    grid-template: 'rail top' auto 'rail main' minmax(0, 1fr) / auto minmax(0, 1fr);
    height: var(--view-height);
    padding-inline: env(safe-area-inset-left) env(safe-area-inset-right);
    background: var(--chrome);
  }
  .skip {
    position: absolute;
    z-index: 30;
    inset-block-start: 8px;
    inset-inline-start: 8px;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  header {
    grid-area: top;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
    padding: 9px 10px;
  }
  .status {
    display: flex;
    align-items: center;
  }
  .sheet {
    grid-area: main;
    display: flex;
    flex-direction: column;
    overflow: clip;
    min-height: 0;
    border-top: 1px solid var(--line);
    border-inline-start: 1px solid var(--line);
    border-start-start-radius: var(--radius-large);
    background: var(--paper);
  }
  main {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  .tabs {
    display: flex;
    flex: none;
    gap: 4px;
    padding-inline: calc(var(--gutter) - 10px);
    border-bottom: 1px solid var(--line);
  }
  .tabs a {
    display: flex;
    align-items: center;
    flex: none;
    justify-content: center;
    min-width: 44px;
    min-height: 44px;
    padding-inline: 10px;
    color: var(--ink-soft);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
    outline-offset: -2px;
  }
  .tabs [aria-current] {
    color: var(--accent);
    box-shadow: inset 0 -2px var(--accent);
  }

  @media (width < 44rem) {
    .shell {
      grid-template: 'top' auto 'main' minmax(0, 1fr) 'rail' auto / minmax(0, 1fr);
    }
    header {
      padding-block: 6px;
    }
    .sheet {
      border-inline-start: 0;
      border-radius: 0;
    }
  }
  @media (height < 30rem) {
    header {
      padding-block: 2px;
    }
  }

  /* The bars give way to an on-screen keyboard. The top box stays while it is the one being typed in. */
  :global([data-keyboard]) .tabs {
    display: none;
  }
  :global([data-keyboard='tight']) header:not(:focus-within) {
    height: 0;
    padding-block: 0;
    clip-path: inset(50%);
  }
</style>
