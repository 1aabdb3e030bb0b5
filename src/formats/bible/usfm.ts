import type { About } from '../import/about.ts';
import { packBible } from '../import/pack-bible.ts';
import { importProblems } from '../import/problems.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import { MAX_DEPTH, type Attributes, type Close } from '../xml.ts';
import { BibleComposer } from './bible-composer.ts';
import { warnOfEarlyEnd } from './early-end.ts';
import {
  describeById,
  isNoteMarker,
  isParagraphMarker,
  openBook,
  openCharacter,
  openParagraph,
} from './usfm-styles.ts';

/** A marker, its closing star if it has one, and the text up to the next marker. */
const PIECE = /\\\+?([a-z][a-z\d-]*)?(\*)?([^\\]*)/g;
const NOTE_PART = /^(f[rqklwpvt]|fqa|fdc|x[okqt]|xta)$/;

const attributesOf = (list = ''): Attributes =>
  Object.fromEntries(
    Array.from(list.slice(0, 2000).matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]),
  );

function walkUsfm(source: string, out: BibleComposer, about: About): void {
  const open: { marker: string; close?: Close }[] = [];
  let closeParagraph: Close | undefined;
  const closeFrom = (depth: number): void => {
    while (open.length > depth) open.pop()?.close?.();
  };
  const write = (text: string): void => out.write(text.replaceAll('~', '\u00a0').replaceAll('//', ' '));

  for (const match of source.matchAll(PIECE)) {
    const [, marker = '', star, following = '']: (string | undefined)[] = match;
    const text = star ? following : following.replace(/^\s/, '');
    const [, argument = '', rest = ''] = /^(id|c|v)$/.test(marker)
      ? (/^\s*(\S*)\s?([^]*)/.exec(text) ?? [])
      : [];
    if (star) {
      const depth = open.findLastIndex((style) => style.marker === marker);
      if (depth >= 0) closeFrom(depth);
      write(text);
    } else if (marker === 'v') {
      const note = open.findIndex((style) => isNoteMarker(style.marker));
      if (note >= 0) closeFrom(note);
      closeParagraph?.();
      out.verse(argument);
      write(rest);
    } else if (marker === 'c' || isParagraphMarker(marker)) {
      closeFrom(0);
      closeParagraph?.();
      closeParagraph = undefined;
      if (marker === 'c') out.chapter(argument);
      else if (marker === 'id') {
        openBook(out, argument);
        describeById(about, rest.split('\n')[0]);
      } else {
        closeParagraph = openParagraph(out, marker);
        write(text);
      }
    } else if (!/-[se]$|^ts$/.test(marker)) {
      // A part of a note ends where the next begins.
      if (NOTE_PART.test(marker) && NOTE_PART.test(open.at(-1)?.marker ?? '')) closeFrom(open.length - 1);
      if (open.length > MAX_DEPTH) throw importProblems.tooDeep(MAX_DEPTH);
      const [words, attributes] = text.split('|');
      const close = openCharacter(out, marker, attributesOf(attributes));
      if (close) open.push({ marker, close });
      write(isNoteMarker(marker) ? words.replace(/^\s*\S/, '') : words);
    }
  }
  if (open.some(({ marker }) => isNoteMarker(marker)) || /\\(v|c)?\s*$/.test(source.slice(-20)))
    throw importProblems.cutShort();
  closeFrom(0);
  closeParagraph?.();
}

/** A Bible, from one file or from a file for each book. */
export async function readUsfm(files: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const out = new BibleComposer(context.corrections.books);
  const about: About = { file: files[0].name };
  const lastBooks = files.map((file, index) => {
    walkUsfm(context.decode(file), out, about);
    context.progress(index / files.length);
    return out.bookId;
  });
  const parcel = await packBible(out, about, context);
  warnOfEarlyEnd(parcel, lastBooks, context);
  return [parcel];
}
