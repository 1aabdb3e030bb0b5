import type { About } from '../import/about.ts';
import { packBible } from '../import/pack-bible.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import { closeAll, streamXml, type Attributes, type Close } from '../xml.ts';
import { BibleComposer } from './bible-composer.ts';
import { describeById, isParagraphMarker, openBook, openCharacter, openParagraph } from './usfm-styles.ts';

type Dialect = (out: BibleComposer, about: About, name: string, attributes: Attributes) => Close | undefined;

const usx: Dialect = (out, about, name, attributes) => {
  const { style = '', number } = attributes;
  if (name === 'verse') return void (number === undefined ? out.endVerse() : out.verse(number));
  if (name === 'chapter') return void (number !== undefined && out.chapter(number));
  if (name === 'para' || name === 'row') return openParagraph(out, style);
  if (name === 'optbreak') return void out.write(' ');
  if (name === 'figure' || name === 'sidebar') return out.figure();
  if (name !== 'book') return openCharacter(out, style, attributes);
  openBook(out, attributes.code ?? '');
  return out.capture((remark) => describeById(about, remark));
};

const usfx: Dialect = (out, about, name, attributes) => {
  const { id = '', sfm = name, level = '' } = attributes;
  if (name === 'v') return closeAll(void out.verse(id), out.capture());
  if (name === 've') return void out.endVerse();
  if (name === 'c') return closeAll(void out.chapter(id), out.capture());
  if (name === 'book') return void openBook(out, id);
  if (name === 'id') return out.capture((remark) => describeById(about, remark));
  if (name === 'languageCode') return out.capture((language) => (about.language = language));
  if (name === 'optionalLineBreak') return void out.write(' ');
  return isParagraphMarker(sfm) ? openParagraph(out, sfm + level) : openCharacter(out, sfm, attributes);
};

const reader =
  (dialect: Dialect) =>
  async (files: SourceFile[], context: ReadContext): Promise<TextParcel[]> => {
    const out = new BibleComposer(context.corrections.books);
    const about: About = { file: files[0].name };
    for (const [index, file] of files.entries())
      await streamXml(
        context.stream(file),
        {
          open: (name, attributes) => dialect(out, about, name, attributes),
          text: (text) => out.write(text),
        },
        (fraction) => context.progress((index + fraction) / files.length),
      );
    return [await packBible(out, about, context)];
  };

export const readUsx = reader(usx);
export const readUsfx = reader(usfx);
