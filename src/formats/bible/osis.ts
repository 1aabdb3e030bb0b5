import { Composer } from '../import/composer.ts';
import { packBible } from '../import/pack-bible.ts';
import { packDocument } from '../import/pack-document.ts';
import type { About } from '../import/about.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import type { Piece } from '../text-stream.ts';
import { localName, streamXml, type Attributes, type Close } from '../xml.ts';
import { BibleComposer } from './bible-composer.ts';
import { bookOfOsis } from './book-codes.ts';
import { OsisMarkup, osisLink } from './osis-markup.ts';

// prettier-ignore
const HEADER_FIELDS = new Map<string, keyof About>([
  ['title', 'title'], ['language', 'language'], ['rights', 'licence'], ['creator', 'credit'], ['publisher', 'credit'],
]);

function openVerse(out: BibleComposer, { osisID, sID, eID, n }: Attributes): Close | undefined {
  const ids = (osisID ?? sID)?.trim().split(/\s+/);
  if (eID !== undefined || !ids) return void out.endVerse();
  const [book, chapter = '', first = ''] = osisLink(ids[0]).split('-')[0].split('.');
  const last = osisLink(ids[ids.length - 1])
    .split('.')
    .at(-1);
  out.book(book, bookOfOsis(book));
  out.chapter(chapter);
  const isOwnLabel = n !== undefined && /^\d+[a-z]?(-\d+[a-z]?)?$/.test(n) && parseInt(n) === Number(first);
  out.verse(isOwnLabel && n !== first ? n : last === first ? first : `${first}-${last}`);
  return sID === undefined ? () => out.endVerse() : undefined;
}

async function hasVerses(pieces: AsyncIterable<Piece>): Promise<boolean> {
  let seen = '';
  for await (const { text } of pieces) {
    // A tag may straddle two pieces.
    seen = seen.slice(-100) + text;
    if (/<(\w+:)?verse\W/.test(seen)) return true;
  }
  return false;
}

/** Verses may be containers or milestones. A file without any is read as a document. */
export async function readOsis([file]: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const bible = (await hasVerses(context.stream(file)))
    ? new BibleComposer(context.corrections.books)
    : undefined;
  const out = bible ?? new Composer();
  const markup = new OsisMarkup(out);
  const about: About = { file: file.name };
  let isInHeader = false;
  let works = 0;

  function open(tag: string, attributes: Attributes): Close | undefined {
    const name = localName(tag);
    if (isInHeader) {
      if (name === 'work') works++;
      if (name === 'refSystem' && works === 1)
        return out.capture((text) => (about.canon = text.split('.')[1]));
      const field = works === 1 ? HEADER_FIELDS.get(name) : undefined;
      return field && out.capture((text) => (about[field] ??= text));
    }
    if (name === 'header') {
      const close = out.capture();
      isInHeader = true;
      return () => ((isInHeader = false), close());
    }
    if (name === 'osisText')
      [about.abbreviation, about.language] = [attributes.osisIDWork, attributes['xml:lang']];
    if (bible && name === 'verse') return openVerse(bible, attributes);
    if (bible && name === 'div' && attributes.type === 'book' && attributes.osisID && !attributes.eID) {
      bible.book(attributes.osisID, bookOfOsis(attributes.osisID));
      if (!attributes.sID) return () => bible.endBook();
    }
    if (bible && name === 'chapter') bible.endVerse();
    return markup.open(name, attributes);
  }

  await streamXml(context.stream(file), { open, text: (text) => out.write(text) }, context.progress);
  // Converters write the path of their source where they know no title.
  if (/\.u?sfm$/i.test(about.title ?? '')) about.title = about.abbreviation = undefined;
  return [await (bible ? packBible(bible, about, context) : packDocument(out.finish(), about, context))];
}
