/** Three-way merging that prefers saying a thing twice to losing it. */
import { diff3Merge } from 'node-diff3';
import type { Content, Task } from './types.ts';

export interface MergedText {
  text: string;
  hasConflict: boolean;
}

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The lines that all three begin and end with are set aside, because the comparison is quadratic. */
function sharedEnds(texts: string[][]): [head: number, tail: number] {
  const shortest = Math.min(...texts.map(({ length }) => length));
  const agree = (at: number): boolean => texts.every((lines) => lines.at(at) === texts[0].at(at));
  let [head, tail] = [0, 0];
  while (head < shortest && agree(head)) head++;
  while (head + tail < shortest && agree(-1 - tail)) tail++;
  return [head, tail];
}

export function mergeText(base: string, ours: string, theirs: string): MergedText {
  if (ours === theirs || theirs === base) return { text: ours, hasConflict: false };
  if (ours === base) return { text: theirs, hasConflict: false };
  const whole = [ours, base, theirs].map((text) => text.split('\n'));
  const [head, tail] = sharedEnds(whole);
  const [a, o, b] = whole.map((lines) => lines.slice(head, lines.length - tail));
  const regions = diff3Merge(a, o, b);
  const middle = regions.flatMap(({ ok = [], conflict }) => {
    if (!conflict) return ok;
    const first = new Set(conflict.a);
    return [...conflict.a, ...conflict.b.filter((line) => !line.trim() || !first.has(line))];
  });
  const lines = [...whole[0].slice(0, head), ...middle, ...whole[0].slice(whole[0].length - tail)];
  // Each side may have removed another copy of a repeated line. Neither meant the line to go.
  const [kept, inTheirs] = [new Set(lines), new Set(b)];
  const dropped = new Set(a.filter((line) => line.trim() && inTheirs.has(line) && !kept.has(line)));
  return { text: [...lines, ...dropped].join('\n'), hasConflict: regions.some(({ conflict }) => conflict) };
}

function mergeFields<Fields extends object>(base: Partial<Fields>, ours: Fields, theirs: Fields): Fields {
  const keys = Object.keys({ ...ours, ...theirs }) as (keyof Fields)[];
  const chosen = keys.map((key) => [key, same(ours[key], base[key]) ? theirs[key] : ours[key]]);
  return Object.fromEntries(chosen) as Fields;
}

function mergeLine(base: string | undefined, ours = '', theirs = ''): string {
  if (ours === base || !ours) return theirs;
  return theirs === base || theirs === ours || !theirs ? ours : `${ours} / ${theirs}`;
}

function mergeTasks(base: Task[] = [], ours: Task[] = [], theirs: Task[] = []): Task[] {
  const find = (tasks: Task[], id: string): Task | undefined => tasks.find((task) => task.id === id);
  return [...ours, ...theirs.filter(({ id }) => !find(ours, id))].flatMap((task) => {
    const [old, a, b] = [base, ours, theirs].map((tasks) => find(tasks, task.id));
    if (!a || !b) return same(task, old) ? [] : [task];
    const clashes = (Object.keys(a) as (keyof Task)[]).some(
      (key) => a[key] !== b[key] && a[key] !== old?.[key] && b[key] !== old?.[key],
    );
    return clashes ? [a, { ...b, id: `${b.id}+` }] : [mergeFields(old ?? {}, a, b)];
  });
}

export function mergeContent(base: Content | undefined, ours: Content, theirs: Content): Content {
  const merged = mergeFields<Content>(base ?? {}, ours, theirs);
  const { text, hasConflict } = mergeText(base?.body ?? '', ours.body, theirs.body);
  const isKept = (tag: string): boolean =>
    !base?.tags.includes(tag) || (ours.tags.includes(tag) && theirs.tags.includes(tag));
  return {
    ...merged,
    title: mergeLine(base?.title, ours.title, theirs.title),
    body: text,
    tags: [...new Set([...ours.tags, ...theirs.tags])].filter(isKept),
    ...(merged.entry && { value: mergeLine(base?.value, ours.value, theirs.value) }),
    ...((ours.tasks ?? theirs.tasks) && { tasks: mergeTasks(base?.tasks, ours.tasks, theirs.tasks) }),
    ...(merged.extra && { extra: mergeFields(base?.extra ?? {}, ours.extra ?? {}, theirs.extra ?? {}) }),
    ...(hasConflict && { hasConflict }),
  };
}
