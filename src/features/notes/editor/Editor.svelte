<!-- @component The Markdown editor, with its toolbar and all plugins. It stores nothing: give it a note's text or a file's. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Compartment, EditorState, Prec, type Extension } from '@codemirror/state';
  import { EditorView, keymap, type KeyBinding } from '@codemirror/view';
  import { onMount, type Component } from 'svelte';
  import { offerCommands } from '#services/commands.svelte.ts';
  import { usePane } from '#services/focus.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import type { Item } from '#services/notes/notes.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { editorMessages as m } from './messages.ts';
  import type { DialogProps, EditorCommand, EditorContext } from './plugin.ts';
  import { PLUGINS } from './registry.ts';
  import { baseExtensions } from './setup.ts';
  import Toolbar from './Toolbar.svelte';

  interface Props {
    /** Read once. Wrap the editor in `{#key}` to show another text. */
    text: string;
    title: string;
    note?: Item;
    readOnly?: boolean;
    /** The owner's own, such as a listener that saves. Read once. */
    extensions?: Extension;
    onready?: (editor: EditorContext) => void;
  }

  const { text, title, note, readOnly = false, extensions = [], onready }: Props = $props();
  const [navigator, pane] = [useNavigator(), usePane()];
  const [keys, settings] = [new Compartment(), new Compartment()];
  let host: HTMLElement;
  let view = $state.raw<EditorView>();
  let changes = $state(0);
  let changeCount = 0;
  let panelId = $state<string>();
  let dialog = $state.raw<{ View: Component<DialogProps>; props: object }>();

  const editor: EditorContext = {
    get view() {
      return view as EditorView;
    },
    get note() {
      return note;
    },
    get isNote() {
      return isNote;
    },
    get title() {
      return title;
    },
    get changes() {
      return changes;
    },
    openDialog: (View, props) => (dialog = { View: View as Component<DialogProps>, props: props ?? {} }),
    togglePanel: (id) => (panelId = panelId === id ? undefined : id),
    go: (address) => navigator.go(address),
  };

  const isNote = $derived(note !== undefined);
  const panels = $derived(
    PLUGINS.flatMap((plugin) => plugin.panels ?? []).filter(({ needsNote }) => isNote || !needsNote),
  );
  const panel = $derived(panels.find(({ id }) => id === panelId));
  const commands = $derived.by(() => {
    if (!view) return [];
    const own = PLUGINS.flatMap((plugin) => plugin.commands?.(editor) ?? []);
    const toggles = panels.map(({ id, label }): EditorCommand => ({
      id: `panel.${id}`,
      label: label(),
      menu: m.panels,
      isReadOnly: true,
      run: () => editor.togglePanel(id),
    }));
    const all = PLUGINS.reduce(
      (list, { adjustCommands }) => adjustCommands?.(list) ?? list,
      [...toggles, ...own],
    );
    return all.filter(({ isReadOnly }) => isReadOnly || !readOnly);
  });

  function run(command: EditorCommand): boolean {
    let result: unknown;
    view?.focus();
    void attempt(() => (result = command.run(editor)));
    return result !== false;
  }

  const bindingOf = (command: EditorCommand): KeyBinding[] =>
    command.key ? [{ key: command.key.replace(/\+(?=.)/g, '-'), run: () => run(command) }] : [];

  // The shell sees only the keys that the editor let pass, or that were pressed in another field.
  const isTyping = (): boolean =>
    Boolean(document.activeElement?.closest('.note-workspace input, .cm-editor'));
  offerCommands(() =>
    pane.isActive
      ? commands.map((command) => ({
          ...command,
          key: isTyping() ? undefined : command.key,
          run: () => void run(command),
        }))
      : [],
  );

  onMount(() => {
    const created = new EditorView({
      parent: host,
      doc: text,
      extensions: [
        Prec.highest(keys.of([])),
        extensions,
        settings.of([]),
        PLUGINS.map((plugin) => plugin.extensions?.(editor) ?? []),
        baseExtensions(),
        EditorView.updateListener.of(({ docChanged, selectionSet }) => {
          if (docChanged || selectionSet) changes = ++changeCount;
        }),
      ],
    });
    view = created;
    onready?.(editor);
    return () => created.destroy();
  });

  $effect(() => view?.dispatch({ effects: keys.reconfigure(keymap.of(commands.flatMap(bindingOf))) }));
  $effect(() => {
    if (!view) return;
    const chosen = PLUGINS.map((plugin) => plugin.settings?.(editor) ?? []);
    view.dispatch({ effects: settings.reconfigure([chosen, EditorState.readOnly.of(readOnly)]) });
  });
</script>

<div class="editor">
  <Toolbar {commands} {run} />
  <div class="body" class:wide={panel?.isWide}>
    <div class="text" bind:this={host}></div>
    {#if panel && view}
      <section class="panel" aria-label={panel.label()}>
        <header>
          <h3>{panel.label()}</h3>
          <IconButton icon={X} label={m.close} onclick={() => (panelId = undefined)} />
        </header>
        {#await panel.load() then { default: View }}<View {editor} />{/await}
      </section>
    {/if}
  </div>
</div>
{#if dialog}<dialog.View {...dialog.props} {editor} onclose={() => (dialog = undefined)} />{/if}

<style>
  .editor {
    container-type: inline-size;
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .text {
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .panel {
    position: relative;
    flex: none;
    max-height: 60%;
    padding: 0 14px 14px;
    overflow: auto;
    border-top: 1px solid var(--line);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  :global([data-keyboard='tight']) :is(.text:focus-within + .panel, .text:has(+ .panel:focus-within)) {
    display: none;
  }
  :global([data-keyboard='tight']) .panel {
    flex: 1;
    max-height: none;
  }
  @container (width > 44rem) {
    .body:not(.wide) {
      flex-direction: row;
    }
    .body:not(.wide) .panel {
      width: 38%;
      max-height: none;
      border-top: 0;
      border-inline-start: 1px solid var(--line);
    }
  }
</style>
