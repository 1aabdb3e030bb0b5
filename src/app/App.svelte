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
  import Rail from './Rail.svelte';
  import { screenNamed, SCREENS } from './screens.ts';
  import ScreenView from './ScreenView.svelte';
  import { followTheme } from './theme.svelte.ts';
  import TopBox from './TopBox.svelte';
  import { addressOfScreen, recordVisit } from './visits.svelte.ts';

  const { ready, firstScreen }: { ready: Promise<void>; firstScreen: Promise<unknown> } = $props();
  const screen = $derived(screenNamed(page.route.screen));
  const siblings = $derived(SCREENS.filter(({ section }) => section && section === screen?.section));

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
</script>

<svelte:window onkeydown={runKey} />
<svelte:head><title>{screen ? `${screen.label()} · Lectern` : 'Lectern'}</title></svelte:head>

{#if screen?.bare}
  <ScreenView route={page.route} {ready} />
{:else}
  <div class="shell">
    <header>
      <TopBox />
      <div class="status"><OfflineStatus /><Help {screen} {firstScreen} /></div>
    </header>
    <Rail current={screen} />
    <main>
      {#if siblings.length > 1}
        <nav class="tabs" aria-label={m.tools}>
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
      <div class="screen"><ScreenView route={page.route} {ready} /></div>
    </main>
  </div>
  <Notices />
{/if}

<style>
  .shell {
    display: grid;
    grid-template: 'rail top' auto 'rail main' minmax(0, 1fr) / auto minmax(0, 1fr);
    height: 100dvh;
    padding-inline: env(safe-area-inset-left) env(safe-area-inset-right);
    background: var(--chrome);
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
  main {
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
  .screen {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  .tabs {
    display: flex;
    flex: none;
    gap: 4px;
    padding-inline: calc(var(--gutter) - 10px);
    overflow-x: auto;
    border-bottom: 1px solid var(--line);
  }
  .tabs a {
    display: flex;
    align-items: center;
    min-height: 44px;
    padding-inline: 10px;
    color: var(--ink-soft);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
    outline-offset: -2px;
    scroll-margin-inline: 32px;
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
    main {
      border-inline-start: 0;
      border-radius: 0;
    }
  }
</style>
