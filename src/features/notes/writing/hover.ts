import type { Extension } from '@codemirror/state';
import { activateHover, EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import { notices } from '#ui/notices.svelte.ts';
import { writingMessages as m } from './messages.ts';

const REACH = 120;

async function tooltipAt({ state }: EditorView, at: number): Promise<(Tooltip & { spoken: string }) | null> {
  const line = state.doc.lineAt(at);
  const start = Math.max(line.from, at - REACH);
  const { meaningAt } = await import('#services/writing/meanings.ts');
  const meaning = await meaningAt(state.sliceDoc(start, Math.min(line.to, at + REACH)), at - start);
  if (!meaning) return null;
  const { from, to, label, text, language = '' } = meaning;
  const create = (): { dom: HTMLElement } => {
    const dom = Object.assign(document.createElement('div'), { className: 'cm-meaning' });
    dom.append(
      Object.assign(document.createElement('strong'), { textContent: label }),
      Object.assign(document.createElement('p'), { textContent: text, lang: language, dir: 'auto' }),
    );
    return { dom };
  };
  return { pos: start + from, end: start + to, create, spoken: `${label}. ${text}` };
}

const tooltip = hoverTooltip(tooltipAt, { hideOnChange: true });

export const meanings: Extension = [
  tooltip,
  EditorView.theme({
    '.cm-meaning': {
      maxWidth: 'min(28rem, 86vw)',
      maxHeight: '40vh',
      padding: '10px 14px',
      overflow: 'auto',
    },
  }),
];

/** The same for a finger or a keyboard. */
export async function explain(view: EditorView): Promise<void> {
  const { head } = view.state.selection.main;
  const found = await tooltipAt(view, head);
  if (!found) return notices.show({ text: m.nothingMeant });
  view.dispatch({ effects: EditorView.announce.of(found.spoken) });
  activateHover(view, head, 1, { tooltip, until: ({ selection, docChanged }) => docChanged || !!selection });
}
