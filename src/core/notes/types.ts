export type FolderKind = 'collection' | 'notebook' | 'section';
/** Files and marks belong to a note, except a highlight, which is a mark alone. A lock holds a wrapped key. */
export type ItemKind = FolderKind | 'note' | 'file' | 'mark' | 'gloss' | 'search' | 'lock';
export type NoteOrder = 'hand' | 'title' | 'date';
export type TaskState = 'open' | 'started' | 'waiting' | 'done' | 'dropped';

/** A row of a note's grid. The rows of a higher `level` that follow it are its subtasks. */
export interface Task {
  id: string;
  level: number;
  title: string;
  state: TaskState;
  /** Days are written `2026-12-24`, or are empty. */
  start: string;
  due: string;
  /** From 1, the most urgent, to 3; 0 is none. */
  priority: number;
  /** Parted by commas. */
  people: string;
  /** From 0 to 100. */
  completion: number;
  cost: number;
}

/** Where in a text a mark lies. */
export interface Anchor {
  /** The id of the text in which it was made. */
  text: string;
  /** OSIS, in that text's numbering. */
  range: string;
  /** The numbering scheme, for a text that follows the Bible. The mark then shows in every version. */
  scheme?: string;
  label: string;
  /** The words, where less than whole verses was chosen. */
  parts?: { at: string; from: number; to: number; text: string }[];
}

/** All that encryption hides. */
export interface Content {
  title: string;
  /** A note's Markdown, a folder's description, a file's media type, a gloss, or a search's address. */
  body: string;
  tags: string[];
  /** Its place when the order is by hand. */
  order: number;
  createdAt: number;
  colour?: string;
  sort?: NoteOrder;
  readOnly?: boolean;
  /** A note that holds one address or one secret, in `value`. A gloss keeps the key of its word there. */
  entry?: 'link' | 'secret';
  value?: string;
  tasks?: Task[];
  anchor?: Anchor;
  /** Two devices changed the same lines, and the body has both wordings. */
  hasConflict?: boolean;
  /** Plain data that an editor plugin keeps with the note, under its own name. */
  extra?: Record<string, unknown>;
}

export interface Item extends Content {
  id: string;
  kind: ItemKind;
  /** Empty at the top. */
  parent: string;
  changedAt: number;
  binned?: boolean;
  /** The id of the lock whose key encrypts it. */
  lock?: string;
  /** Its title stays readable, because the password was set on this very item. */
  showsTitle?: boolean;
  /** It is encrypted and its key is not at hand, so its content is blank. */
  isLocked?: boolean;
}

/** How many writes of each writer a revision has seen. Time of day decides nothing. */
export type Clock = Record<string, number>;

/** One state of an item, as it is stored. */
export interface Revision {
  id: string;
  writer: string;
  clock: Clock;
  at: number;
  parent: string;
  binned?: boolean;
  /** Deleted for good. */
  gone?: boolean;
  /** Brought back from a backup: its clock covers writes that its content never saw. */
  isRevived?: boolean;
  lock?: string;
  /** The title of an encrypted item that shows it. */
  label?: string;
  content?: Content;
  sealed?: Uint8Array<ArrayBuffer>;
}

export interface ItemRow {
  id: string;
  kind: ItemKind;
  /** More than one when devices wrote without knowing of each other. They are merged as they are read. */
  heads: Revision[];
}

export interface VersionRow {
  id: string;
  item: string;
  revision: Revision;
}

/** The bytes of the `file` item with the same id. */
export interface FileRow {
  id: string;
  lock?: string;
  blob: Blob;
}

export const BLANK: Content = { title: '', body: '', tags: [], order: 0, createdAt: 0 };

export const isFolder = ({ kind }: Pick<Item, 'kind'>): boolean =>
  kind === 'collection' || kind === 'notebook' || kind === 'section';

export const belongsToNote = ({ kind }: Pick<Item, 'kind'>): boolean => kind === 'file' || kind === 'mark';
