import { readOrder, usualOrder, type Attachment, type Hymn } from '#core/hymns/hymn.ts';
import { readWords, writeWords } from '#core/hymns/plain-words.ts';
import { rangesOf } from '#core/hymns/scripture.ts';
import { guessLanguage, languageTagOf } from '#core/text/language.ts';
import { mediaKindOf } from '#formats/hymns/file-kinds.ts';
import { hymnProblems } from '#formats/hymns/problems.ts';
import { newId } from '#store/user-database.ts';
import { isBuiltIn } from './hymns.ts';

const TYPED = [
  'title',
  'book',
  'number',
  'tune',
  'metre',
  'scripture',
  'copyright',
  'language',
  'abc',
  'solfa',
] as const;
const LISTED = ['authors', 'composers', 'themes'] as const;

/** A hymn as it is typed. An empty `order` means the usual one. */
export type HymnForm = Record<(typeof TYPED | typeof LISTED)[number] | 'words' | 'order', string>;

export const formOf = (hymn: Hymn): HymnForm =>
  ({
    ...Object.fromEntries(TYPED.map((name) => [name, hymn[name]])),
    ...Object.fromEntries(LISTED.map((name) => [name, hymn[name].join('; ')])),
    words: writeWords(hymn.stanzas),
    order: hymn.order.join() === usualOrder(hymn.stanzas).join() ? '' : hymn.order.join(' '),
  }) as HymnForm;

export function wordsOfForm(form: HymnForm): Pick<Hymn, 'stanzas' | 'order'> & { unknown: string[] } {
  const { stanzas, order } = readWords(form.words);
  return { stanzas, ...readOrder(form.order.trim() || order.join(' '), stanzas) };
}

/** A psalm that is edited becomes a hymn of the user's own. */
export async function hymnOfForm(form: HymnForm, before: Hymn, attachments: Attachment[]): Promise<Hymn> {
  const { unknown, ...words } = wordsOfForm(form);
  if (!form.title.trim()) throw hymnProblems.noTitle();
  if (unknown.length) throw hymnProblems.unknownParts(unknown.join(' '));
  const language =
    languageTagOf(form.language.trim() || undefined) ?? guessLanguage(form.words || form.title);
  const ranges =
    form.scripture === before.scripture ? before.ranges : await rangesOf(form.scripture, language);
  if (form.scripture !== before.scripture && form.scripture.trim() && !ranges.length)
    throw hymnProblems.noReference(form.scripture);
  return {
    ...before,
    ...Object.fromEntries(TYPED.map((name) => [name, form[name].trim()])),
    ...Object.fromEntries(
      LISTED.map((name) => [
        name,
        form[name]
          .split(';')
          .map((item) => item.trim())
          .filter(Boolean),
      ]),
    ),
    ...{ ...words, language, ranges, attachments },
    id: before.id && !isBuiltIn(before) ? before.id : newId(),
  };
}

export function attachmentOf({ name }: File): Attachment {
  const kind = mediaKindOf(name);
  if (!kind) throw hymnProblems.notMedia(name);
  return { id: newId(), name, kind, cues: [] };
}
