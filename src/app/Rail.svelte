<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import Music from '@lucide/svelte/icons/music';
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import Settings from '@lucide/svelte/icons/settings';
  import TextSearch from '@lucide/svelte/icons/text-search';
  import type { Component } from 'svelte';
  import type { Screen, SectionName } from '#services/screens.ts';
  import { shellMessages as m } from './messages/shell.ts';
  import { SCREENS } from './screens.ts';
  import { addressOfSection } from './visits.svelte.ts';

  const { current }: { current?: Screen } = $props();

  const ICONS: Record<SectionName, Component<{ size?: number; strokeWidth?: number }>> = {
    read: BookOpen,
    search: TextSearch,
    letters: Grid3x3,
    notes: NotebookPen,
    worship: Music,
    library: LibraryBig,
    settings: Settings,
  };
  const sections = (Object.keys(ICONS) as SectionName[]).filter((name) =>
    SCREENS.some(({ section }) => section === name),
  );
  /** The width of all labels, in letters. A short one still takes the width of its icon. */
  const letters = $derived(sections.reduce((sum, name) => sum + Math.max(7, m[name].length), 0));
</script>

<nav aria-label={m.mainNavigation} style:--letters={letters}>
  <img src="./icon.svg" alt="Lectern" width="32" height="32" />
  {#each sections as section (section)}
    {@const Icon = ICONS[section]}
    <a
      href={addressOfSection(section)}
      class={section}
      aria-current={current?.section === section ? 'page' : undefined}
    >
      <span class="icon"><Icon size={21} strokeWidth={1.7} /></span>
      <span class="label">{m[section]}</span>
    </a>
  {/each}
</nav>

<style>
  nav {
    grid-area: rail;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 4px;
    padding: 11px 4px;
    overflow-y: auto;
    background: var(--chrome);
  }
  img {
    margin-bottom: 14px;
  }
  a {
    display: grid;
    justify-items: center;
    gap: 1px;
    min-width: 68px;
    padding: 5px 2px;
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-size: 0.72rem;
    font-weight: 500;
    text-decoration: none;
    outline-offset: -2px;
  }
  .label {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 48px;
    max-width: 100%;
    height: 30px;
    border-radius: 15px;
  }
  a:hover,
  [aria-current] {
    color: var(--accent);
  }
  [aria-current] .icon {
    background: var(--accent-wash);
  }
  .settings {
    margin-top: auto;
  }

  @media (height < 30rem) {
    nav {
      gap: 0;
      padding-block: 2px;
    }
    img {
      display: none;
    }
    a {
      padding-block: 2px;
    }
    .icon {
      height: 26px;
    }
  }
  @media (width < 44rem) {
    :global([data-keyboard]) nav {
      display: none;
    }
    nav {
      flex-direction: row;
      gap: 0;
      padding: 1px 2px env(safe-area-inset-bottom);
      border-top: 1px solid var(--line);
    }
    img {
      display: none;
    }
    a {
      flex: 1 1 auto;
      min-width: 44px;
      padding-inline: 1px;
      grid-template-columns: minmax(0, 1fr);
      font-size: clamp(0.6rem, 165vw / var(--letters), 0.68rem);
    }
    .icon {
      width: 42px;
    }
  }
</style>
