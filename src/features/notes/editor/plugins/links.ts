import { startCompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { EditorView, showTooltip, type Tooltip } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import { mount, unmount } from 'svelte';
import type { VerseRange } from '#core/references/osis.ts';
import { catalogue, noteAddress } from '#services/notes/notes.ts';
import { passageAddress } from '#services/notes/references.ts';
import { markdownLink } from '#services/notes/render.ts';
import { attempt } from '#ui/notices.svelte.ts';
import { titleOf } from '../../messages.ts';
import { canFollow, follow } from '../following.ts';
import { insertText } from '../formatting.ts';
import LinkCard from '../LinkCard.svelte';
import { editorMessages as m } from '../messages.ts';
import type { EditorContext, EditorPlugin } from '../plugin.ts';
import { references } from '../references.ts';

/** A touch moves the cursor only after the finger has left, and that would close the card. */
const AFTER_TAP_MS = 120;

interface Target {
  at: number;
  address: string;
  range?: VerseRange;
}

function targetAt(view: EditorView, at: number): Target | undefined {
  const range = view.plugin(references)?.found.find(({ from, to }) => from <= at && at <= to)?.range;
  for (let node: SyntaxNode | null = syntaxTree(view.state).resolveInner(at, 1); node; node = node.parent) {
    const url = node.name === 'URL' ? node : node.name === 'Link' ? node.getChild('URL') : null;
    const address = url ? view.state.sliceDoc(url.from, url.to) : '';
    if (canFollow(address)) return { at, address, range: address.startsWith('#/read') ? range : undefined };
  }
  return range && { at, range, address: passageAddress(range) };
}

const setCard = StateEffect.define<Tooltip>();
const card = StateField.define<Tooltip | null>({
  create: () => null,
  update: (shown, { effects, docChanged, selection }) =>
    effects.find((effect) => effect.is(setCard))?.value ?? (docChanged || selection ? null : shown),
  provide: (field) => showTooltip.from(field),
});

function showCard(editor: EditorContext, { at, address, range }: Target): void {
  const create: Tooltip['create'] = () => {
    const dom = document.createElement('div');
    const shown = mount(LinkCard, {
      target: dom,
      props: { address, range, onopen: () => void attempt(() => follow(editor, address)) },
    });
    return { dom, destroy: () => void unmount(shown) };
  };
  editor.view.dispatch({ effects: setCard.of({ pos: at, create }) });
}

function completeNote(editor: EditorContext, context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\[\[[^[\]]*/);
  if (!typed) return null;
  // An encrypted title must not be copied into a readable note.
  const notes = catalogue
    .ofKind('note')
    .filter(
      ({ id, lock, showsTitle }) =>
        id !== editor.note?.id && (!lock || showsTitle === true || lock === editor.note?.lock),
    );
  return {
    from: typed.from + 2,
    validFor: /^[^[\]]*$/,
    options: notes.map((note) => ({
      label: titleOf(note),
      detail: catalogue.get(note.parent)?.title,
      apply(view, _, from, to) {
        view.dispatch({
          selection: { anchor: from - 2, head: view.state.sliceDoc(to, to + 2) === ']]' ? to + 2 : to },
        });
        insertText(view, markdownLink(titleOf(note), noteAddress(note.id)));
      },
    })),
  };
}

function followAtCursor(editor: EditorContext): Promise<void> | false {
  const target = targetAt(editor.view, editor.view.state.selection.main.head);
  return target ? follow(editor, target.address) : false;
}

export default {
  order: 20,
  extensions(editor) {
    const completion = [{ autocomplete: (context: CompletionContext) => completeNote(editor, context) }];
    let pressed: Target | undefined;
    return [
      references,
      card,
      EditorState.languageData.of(() => completion),
      EditorView.theme({
        '.cm-reference': {
          color: 'var(--accent)',
          textDecoration: 'underline dotted',
          textUnderlineOffset: '3px',
          cursor: 'pointer',
        },
      }),
      EditorView.domEventHandlers({
        // The press may uncover the line's signs and move its words, so the target is taken before that.
        pointerdown(event, view) {
          const at = event.target instanceof HTMLSpanElement ? view.posAtCoords(event) : null;
          pressed = at === null ? undefined : targetAt(view, at);
        },
        pointerup({ ctrlKey, metaKey }, view) {
          const target = pressed;
          if (target && (ctrlKey || metaKey)) void attempt(() => follow(editor, target.address));
          else if (target)
            setTimeout(() => view.state.selection.main.empty && showCard(editor, target), AFTER_TAP_MS);
        },
      }),
    ];
  },
  commands: () => [
    {
      id: 'note-link',
      label: m.noteLink,
      menu: m.insert,
      run: ({ view }) => (insertText(view, '[['), startCompletion(view)),
    },
    { id: 'follow-link', label: m.followLink, key: 'Alt+Enter', isReadOnly: true, run: followAtCursor },
  ],
} satisfies EditorPlugin;
