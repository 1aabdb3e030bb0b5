/** Keeps an editor's text stored. It outlives its editor for as long as anything is unsaved. */
import { Annotation, ChangeSet, Text, Transaction, type Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { unsaved } from '#services/notes/catalogue.svelte.ts';
import { Draft, fingerprint, type DraftStep } from '#services/notes/drafts.ts';
import { catalogue, mergeBody, type Item } from '#services/notes/notes.ts';
import { orNoRoom } from '#services/shelf.ts';
import { guardUnsavedWork } from '#services/unsaved-work.ts';
import { messageOf } from '#ui/language.ts';
import { notices, type Notice } from '#ui/notices.svelte.ts';
import { download } from '#ui/output.ts';
import { changesBetween } from './changes.ts';
import { noteMessages as m } from './messages.ts';

const PAUSE_MS = 300;
const LONGEST_WAIT_MS = 2000;
const RETRY_MS = 3000;
const fromStore = Annotation.define<boolean>();

/** A stored text, and the changes that lead from it to the editor's. */
interface Trail {
  body: string;
  print: string;
  changes: ChangeSet;
}

const trailFrom = (body: string): Trail => ({
  body,
  print: fingerprint(body),
  changes: ChangeSet.empty(body.length),
});

function stepOf({ print, changes }: Trail): DraftStep {
  const step: DraftStep = { base: print, changes: [] };
  changes.iterChanges((from, to, _from, _to, insert) => step.changes.push([from, to, insert.toString()]));
  return step;
}

export class NoteSession {
  status = $state<'saved' | 'saving' | 'failed'>('saved');
  readonly extension: Extension;
  private view?: EditorView;
  private doc: Text;
  private stored: Trail;
  private saving?: Trail;
  private running?: Promise<void>;
  private timer?: ReturnType<typeof setTimeout>;
  private dueAt = Infinity;
  private notice?: Notice;
  private endGuard?: () => void;
  private readonly draft = new Draft();

  constructor(private note: Item) {
    this.stored = trailFrom(note.body);
    this.doc = Text.of(note.body.split('\n'));
    this.dropCarriageReturns();
    this.extension = [
      ViewPlugin.define((view) => this.join(view)),
      EditorView.updateListener.of(({ transactions }) => {
        for (const one of transactions) if (one.docChanged && !one.annotation(fromStore)) this.typed(one);
      }),
    ];
  }

  /** A session that could not save still has the text, so the note opens with it. */
  static of(note: Item): NoteSession {
    const orphan = [...unsaved].find(
      (one) => one instanceof NoteSession && one.note.id === note.id && !one.view,
    );
    return (orphan as NoteSession | undefined) ?? new NoteSession(note);
  }

  get text(): string {
    return this.doc.toString();
  }

  /** Rejects if the text could not be stored. */
  async flush(): Promise<void> {
    while (unsaved.has(this)) await (this.running ??= this.save().finally(() => (this.running = undefined)));
  }

  download(): void {
    download(new Blob([this.text], { type: 'text/markdown' }), `${this.note.title || m.untitled}.md`);
  }

  private join(view: EditorView): { destroy: () => void } {
    this.view = view;
    catalogue.beginEditing();
    const hurry = (): void => void this.flush().catch(() => undefined);
    const stop = catalogue.watch((ids) => ids.includes(this.note.id) && this.follow());
    document.addEventListener('visibilitychange', hurry);
    return {
      destroy: () => {
        this.view = undefined;
        stop();
        document.removeEventListener('visibilitychange', hurry);
        queueMicrotask(hurry);
      },
    };
  }

  private typed({ changes, newDoc }: Transaction): void {
    this.doc = newDoc;
    for (const trail of [this.stored, this.saving]) if (trail) trail.changes = trail.changes.compose(changes);
    unsaved.add(this);
    if (this.status === 'saved') this.status = 'saving';
    this.keepDraft();
    this.dueAt = Math.min(this.dueAt, performance.now() + LONGEST_WAIT_MS);
    this.saveIn(Math.min(PAUSE_MS, this.dueAt - performance.now()));
  }

  private keepDraft(): void {
    this.draft.keep(
      this.note,
      [this.stored, this.saving].flatMap((trail) => (trail ? stepOf(trail) : [])),
    );
  }

  private saveIn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.running ??= this.save().finally(() => (this.running = undefined));
      this.running.catch(() => undefined);
    }, delay);
  }

  /** Takes in what another tab, pane or device wrote. While there is unsaved text, the next save does that. */
  private follow(): void {
    const note = catalogue.get(this.note.id);
    if (!note || note.isLocked) return;
    this.note = note;
    if (unsaved.has(this) || note.body === this.stored.body) return;
    this.adopt(note.body);
  }

  /** Goes over to another stored text. What was typed since the present one stays, as changes to the new. */
  private adopt(body: string): void {
    const { body: old, changes: typed } = this.stored;
    const theirs = changesBetween(old, body);
    this.stored = { ...trailFrom(body), changes: typed.map(theirs, true) };
    this.show(theirs.map(typed));
    this.dropCarriageReturns();
  }

  /** A script may store them, and the editor counts a line end as one character. */
  private dropCarriageReturns(): void {
    const ends = Array.from(this.text.matchAll(/\r\n?/g), ({ index, 0: end }) => ({
      from: index,
      to: index + end.length,
      insert: '\n',
    }));
    if (!ends.length) return;
    const changes = ChangeSet.of(ends, this.doc.length);
    this.stored.changes = this.stored.changes.compose(changes);
    this.show(changes);
  }

  private show(changes: ChangeSet): void {
    this.doc = changes.apply(this.doc);
    this.view?.dispatch({
      changes,
      filter: false,
      annotations: [fromStore.of(true), Transaction.addToHistory.of(false)],
    });
  }

  private async save(): Promise<void> {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
    const saving = (this.saving = trailFrom(this.text));
    const edit = { base: this.stored.body, body: saving.body };
    const { id, title, lock, tags } = this.note;
    // If the note was deleted elsewhere meanwhile, typing brings it back.
    const change = (stored: Item): Partial<Item> =>
      catalogue.get(id) ? mergeBody(stored, edit) : { title, lock, tags, body: edit.body };
    this.keepDraft();
    try {
      [this.note] = await orNoRoom(catalogue.write([{ id, create: 'note', change }]));
    } catch (error) {
      this.saving = undefined;
      this.fail(error);
      throw error;
    }
    this.saving = undefined;
    this.stored = saving;
    if (this.note.body !== saving.body) this.adopt(this.note.body);
    if (this.notice) notices.close(this.notice);
    this.endGuard?.();
    this.notice = this.endGuard = undefined;
    this.status = saving.changes.empty ? 'saved' : 'saving';
    if (saving.changes.empty) {
      unsaved.delete(this);
      this.draft.clear();
    } else {
      this.keepDraft();
      this.saveIn(PAUSE_MS);
    }
  }

  private fail(error: unknown): void {
    this.status = 'failed';
    this.endGuard ??= guardUnsavedWork();
    this.saveIn(RETRY_MS);
    if (this.notice && notices.list.includes(this.notice)) return;
    const text = m.notSavedBecause(this.note.title || m.untitled, messageOf(error));
    this.notice = { text, isError: true, action: { label: m.saveAsFile, run: () => this.download() } };
    notices.show(this.notice);
  }
}
