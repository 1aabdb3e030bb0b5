import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, redo } from '@codemirror/commands';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, tooltips, type Rect } from '@codemirror/view';
import { visibleBounds } from '#ui/visible-bounds.ts';
import { noteLanguage } from './language.ts';
import { editorMessages as m } from './messages.ts';

const CONTROL = {
  minHeight: 'var(--target)',
  minWidth: 'var(--target)',
  border: '1px solid var(--line-strong)',
  borderRadius: 'var(--radius)',
  background: 'var(--raised)',
  fontSize: '16px',
};

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'inherit', lineHeight: 'inherit' },
  '.cm-content': { maxWidth: '48rem', margin: '0 auto', padding: '16px 14px 30vh', caretColor: 'var(--ink)' },
  '.cm-cursor': { borderColor: 'var(--ink)' },
  '.cm-placeholder': { color: 'var(--ink-soft)' },
  '.cm-panels, .cm-tooltip, .cm-gutters': {
    background: 'var(--chrome)',
    color: 'var(--ink)',
    borderColor: 'var(--line)',
    font: '15px/1.45 var(--font-ui)',
  },
  '.cm-panels': { zIndex: '1', maxHeight: 'max(60%, 54px)', overflowY: 'auto' },
  '.cm-panel.cm-search, .cm-dialog': { paddingInline: '6px var(--target)' },
  '.cm-panel.cm-search label, .cm-dialog label': {
    display: 'inline-flex',
    verticalAlign: 'middle',
    alignItems: 'center',
    minHeight: 'var(--target)',
  },
  // A tap on a reference counts as a hover too, and its card says the same.
  '&:has(.link-card) .cm-tooltip-hover': { display: 'none' },
  '.cm-tooltip': { borderRadius: 'var(--radius)', background: 'var(--raised)', boxShadow: 'var(--shadow)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    boxSizing: 'border-box',
    minHeight: 'var(--target)',
    padding: '10px',
    fontFamily: 'var(--font-ui)',
  },
  '.cm-textfield': CONTROL,
  '.cm-button': { ...CONTROL, fontSize: '14px' },
  '.cm-panel.cm-search [name=close], .cm-dialog-close': {
    insetInline: 'auto 0',
    width: 'var(--target)',
    height: 'var(--target)',
    fontSize: '20px',
  },
});

const phrases = (): Record<string, string> => ({
  Find: m.findField,
  Replace: m.replaceField,
  next: m.next,
  previous: m.previous,
  all: m.all,
  'match case': m.matchCase,
  regexp: m.regexp,
  'by word': m.byWord,
  replace: m.replace,
  'replace all': m.replaceAll,
  close: m.close,
});

/** Completions and cards must stay above an on-screen keyboard. */
const tooltipSpace = (): Rect => ({ left: 0, right: innerWidth, ...visibleBounds() });

export const baseExtensions = (): Extension => [
  history(),
  noteLanguage(),
  search({ top: true }),
  tooltips({ tooltipSpace }),
  autocompletion({ icons: false }),
  keymap.of([...searchKeymap, ...historyKeymap, { key: 'Mod-Shift-z', run: redo }, ...defaultKeymap]),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  EditorView.contentAttributes.of({ 'aria-label': m.text, tabindex: '0' }),
  EditorState.phrases.of(phrases()),
  theme,
];
