import { getSearchQuery } from '@codemirror/search';
import { Prec, type Extension, type Transaction } from '@codemirror/state';
import { Direction, EditorView, keymap, type KeyBinding } from '@codemirror/view';
import { catalogue } from '#services/notes/notes.ts';
import {
  asWholeWord,
  editOfStep,
  literalPattern,
  playMacro,
  stepOfTyping,
  type Edit,
  type MacroStep,
  type MoveUnit,
} from '#services/writing/edits.ts';
import { notices } from '#ui/notices.svelte.ts';
import type { EditorCommand, EditorContext } from '../editor/plugin.ts';
import formatting from '../editor/plugins/format.ts';
import { modeBar } from './bar.ts';
import { writingMessages as m } from './messages.ts';
import { editOf, runEdit } from './run-edit.ts';
import { TEXT_EDITS } from './text-commands.ts';

const FORMATS =
  /^(bold|italic|underline|highlight|strike|code|heading|bullets|numbers|task|quote|link|footnote)$/;

function editNamed(id: string): Edit | undefined {
  if (Object.hasOwn(TEXT_EDITS, id)) return TEXT_EDITS[id as keyof typeof TEXT_EDITS];
  const format = FORMATS.test(id) ? formatting.commands().find((command) => command.id === id) : undefined;
  return format && editOf((view) => format.run({ view } as EditorContext));
}

/** The key, the key on a Mac, and where they lead. */
const MOVES: [string, string, MoveUnit, -1 | 1][] = [
  ['ArrowLeft', 'ArrowLeft', 'character', -1],
  ['ArrowRight', 'ArrowRight', 'character', 1],
  ['Mod-ArrowLeft', 'Alt-ArrowLeft', 'word', -1],
  ['Mod-ArrowRight', 'Alt-ArrowRight', 'word', 1],
  ['ArrowUp', 'ArrowUp', 'line', -1],
  ['ArrowDown', 'ArrowDown', 'line', 1],
  ['Home', 'Mod-ArrowLeft', 'edge', -1],
  ['End', 'Mod-ArrowRight', 'edge', 1],
  ['Mod-Home', 'Mod-ArrowUp', 'note', -1],
  ['Mod-End', 'Mod-ArrowDown', 'note', 1],
];
const DELETIONS: typeof MOVES = [
  ['Backspace', 'Backspace', 'character', -1],
  ['Delete', 'Delete', 'character', 1],
  ['Mod-Backspace', 'Alt-Backspace', 'word', -1],
  ['Mod-Delete', 'Alt-Delete', 'word', 1],
];

function stepOf(transaction: Transaction): MacroStep | undefined {
  if (transaction.isUserEvent('select.search')) {
    const { search, regexp, caseSensitive, wholeWord } = getSearchQuery(transaction.state);
    const source = regexp ? search : literalPattern(search);
    return {
      kind: 'find',
      source: wholeWord ? asWholeWord(source) : source,
      flags: caseSensitive ? 'gmu' : 'gimu',
    };
  }
  const isTyping =
    ['input', 'delete'].some((event) => transaction.isUserEvent(event)) &&
    !transaction.isUserEvent('input.replace.all');
  return isTyping && transaction.docChanged ? stepOfTyping(transaction) : undefined;
}

class Recorder {
  /** The editor in which it is recording. */
  editor = $state.raw<EditorContext>();
  steps = $state.raw<MacroStep[]>([]);
  /** The note in which the steps were typed. */
  private source = '';
  private isInStep = false;

  constructor() {
    catalogue.watch(() => {
      if (catalogue.get(this.source)?.isLocked) [this.steps, this.editor] = [[], undefined];
    });
  }

  get isSecret(): boolean {
    return !!catalogue.get(this.source)?.lock;
  }

  toggle(editor: EditorContext): void {
    this.editor = this.editor === editor ? undefined : editor;
    if (this.editor) [this.steps, this.source] = [[], editor.note?.id ?? ''];
    editor.view.focus();
  }

  play({ view }: EditorContext, steps: readonly MacroStep[], times = 1): void {
    this.editor = undefined;
    if (!runEdit(view, playMacro(steps, editNamed, times))) notices.show({ text: m.noMacro });
  }

  /** The same command, recorded by its name. */
  watching(command: EditorCommand): EditorCommand {
    if (!editNamed(command.id)) return command;
    const run = (editor: EditorContext): unknown =>
      this.editor === editor
        ? this.take(editor.view, { kind: 'command', id: command.id })
        : command.run(editor);
    return { ...command, run };
  }

  /** While it records, the keys move as they will in the replay. */
  extension(editor: EditorContext): Extension {
    const bindings = (moves: typeof MOVES, kind: 'move' | 'select' | 'delete', prefix = ''): KeyBinding[] =>
      moves.map(([key, mac, unit, step]) => ({
        key: prefix + key,
        mac: prefix + mac,
        run: (view) => {
          const isMirrored =
            /Left|Right/.test(key) && view.textDirectionAt(view.state.selection.main.head) === Direction.RTL;
          return this.take(view, { kind, unit, step: isMirrored ? (step < 0 ? 1 : -1) : step });
        },
      }));
    return [
      Prec.high(
        keymap.of([
          ...bindings(MOVES, 'move'),
          ...bindings(MOVES, 'select', 'Shift-'),
          ...bindings(DELETIONS, 'delete'),
        ]),
      ),
      EditorView.updateListener.of(({ transactions }) => {
        for (const transaction of this.isInStep ? [] : transactions) {
          const step = stepOf(transaction);
          if (step) this.steps = [...this.steps, step];
          else if (transaction.docChanged || transaction.isUserEvent('select.pointer'))
            notices.show({ text: m.notRecorded });
        }
      }),
      modeBar(m.recording, m.stop, () => this.toggle(editor)),
    ];
  }

  private take(view: EditorView, step: MacroStep): boolean {
    this.isInStep = true;
    try {
      runEdit(view, editOfStep(step, editNamed));
    } finally {
      this.isInStep = false;
    }
    this.steps = [...this.steps, step];
    return true;
  }
}

export const recorder = new Recorder();
