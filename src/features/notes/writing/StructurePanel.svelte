<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import ChevronsLeft from '@lucide/svelte/icons/chevrons-left';
  import ChevronsRight from '@lucide/svelte/icons/chevrons-right';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { bookmarksOf, EDITS, sectionsOf } from '#services/writing/edits.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { editorMessages } from '../editor/messages.ts';
  import type { EditorContext } from '../editor/plugin.ts';
  import { commandLabels } from './command-labels.ts';
  import { writingMessages as m } from './messages.ts';
  import { goTo, runEdit } from './run-edit.ts';
  import { settledState } from './settled.svelte.ts';

  const { editor }: { editor: EditorContext } = $props();
  const MOVES = [
    ['sectionUp', ArrowUp],
    ['sectionDown', ArrowDown],
    ['promote', ChevronsLeft],
    ['demote', ChevronsRight],
  ] as const;
  const settled = settledState(() => editor);
  let deepest = $state('6');

  const doc = $derived(settled.current.doc);
  const sections = $derived(sectionsOf(doc).filter(({ level }) => level <= Number(deepest)));
  const bookmarks = $derived(bookmarksOf(doc));
  const current = $derived(sections.findLast(({ from }) => from <= settled.current.selection.main.from));
  const levels = $derived([
    { value: '6', label: m.allLevels },
    ...[1, 2, 3, 4, 5].map((level) => ({ value: String(level), label: m.downTo(level) })),
  ]);

  function removeBookmark(name: string): void {
    runEdit(editor.view, (state) => ({ changes: bookmarksOf(state.doc).filter((one) => one.name === name) }));
  }
</script>

<div class="stack">
  <div class="cluster tools">
    <SelectField label={m.levels} options={levels} bind:value={deepest} />
    <div>
      {#each MOVES as [id, icon] (id)}
        <IconButton
          {icon}
          label={commandLabels[id]}
          disabled={!current || settled.current.readOnly}
          onclick={() => runEdit(editor.view, EDITS[id])}
        />
      {/each}
    </div>
  </div>
  <div>
    {#each sections as section (section.from)}
      <button
        class="menu-item"
        dir="auto"
        aria-current={section === current}
        style:padding-inline-start="{section.level * 14 - 6}px"
        onclick={() => goTo(editor.view, section.headingTo)}
      >
        {section.title.replace(/[*_`]|\[\^[^\]]*\]/g, '') || '…'}
      </button>
    {:else}
      <p class="soft">{editorMessages.noHeadings}</p>
    {/each}
  </div>
  {#if bookmarks.length}
    <div>
      <h4>{m.bookmarks}</h4>
      {#each bookmarks as { name, from, to } (from)}
        <div class="row">
          <button class="menu-item" dir="auto" onclick={() => goTo(editor.view, to)}>{name}</button>
          <IconButton
            icon={Trash}
            label={m.remove(name)}
            disabled={settled.current.readOnly}
            onclick={() => removeBookmark(name)}
          />
        </div>
      {/each}
    </div>
  {/if}
</div>

<style>
  .tools {
    align-items: end;
  }
  .row {
    display: flex;
  }
  .menu-item {
    white-space: normal;
  }
  [aria-current='true'] {
    background: var(--accent-wash);
  }
</style>
