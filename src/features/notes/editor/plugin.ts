/** How a file adds to the editor: put it in plugins/, with an `EditorPlugin` as its default export. */
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Component } from 'svelte';
import type { Item } from '#services/notes/notes.ts';

export interface EditorContext {
  /** It does not exist yet while `extensions` runs. */
  readonly view: EditorView;
  /** Reactive. A plain file has none. Its `body` is the last that was saved: read the text from `view`. */
  readonly note: Item | undefined;
  /** Unlike `note`, this does not change with each save. */
  readonly isNote: boolean;
  readonly title: string;
  /** Reactive: goes up with each change of the text or the selection. */
  readonly changes: number;
  /** Shows a component that draws its own `Dialog`. It is also given `editor` and `onclose`. */
  openDialog<Props extends object>(View: Component<Props & DialogProps>, props?: Props): void;
  togglePanel(id: string): void;
  /** Opens an address of the app, in this pane. */
  go(address: string): void;
}

export interface DialogProps {
  editor: EditorContext;
  onclose: () => void;
}

/** Every command is in the top box. */
export interface EditorCommand {
  id: string;
  label: string;
  /** As in `Mod+Shift+h`. It works while the editor has the focus, and wins over CodeMirror's own keys. */
  key?: string;
  /** CodeMirror's own key for it, for the list of keys. */
  standardKey?: string;
  /** With an icon, it is on the toolbar. */
  icon?: Component<{ size?: number }>;
  /** The heading under which the editor's menu lists it. */
  menu?: string;
  /** Offered even where the text cannot be changed. */
  isReadOnly?: boolean;
  /** If it fails, the user is told why. If it returns `false`, its key does what it would have done. */
  run: (editor: EditorContext) => unknown;
}

/** Shown beside the text, or under it where there is no room. */
export interface EditorPanel {
  id: string;
  label: () => string;
  load: () => Promise<{ default: Component<{ editor: EditorContext }> }>;
  needsNote?: boolean;
  /** Always under the text, at its full width. */
  isWide?: boolean;
}

/** Offered in the export dialog of a note, a section or a notebook. */
export interface ExportFormat {
  id: string;
  label: () => string;
  /** `notes` are unlocked and in order. A format that prints, or opens a dialog of its own, returns nothing. */
  make: (notes: Item[], title: string) => Promise<File | undefined>;
}

export interface EditorPlugin {
  /** Lower comes first on the toolbar and in menus. The default is 100. */
  order?: number;
  extensions?: (editor: EditorContext) => Extension;
  /** Extensions that are made anew when the reactive state that they read changes, such as a preference. */
  settings?: (editor: EditorContext) => Extension;
  /** Reactive too. */
  commands?: (editor: EditorContext) => EditorCommand[];
  /** Sees the commands of all plugins, to give them other keys or to wrap them. */
  adjustCommands?: (commands: EditorCommand[]) => EditorCommand[];
  panels?: EditorPanel[];
  /** One with the id of an earlier plugin's format takes its place. */
  exports?: ExportFormat[];
}
