import type { MarkKind } from '#core/text/types.ts';
import type { About } from '../import/about.ts';
import { packBible } from '../import/pack-bible.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import { streamXml, type Attributes, type Close } from '../xml.ts';
import { BibleComposer } from './bible-composer.ts';
import { bookOfNumber } from './book-codes.ts';

// prettier-ignore
const FIELDS = new Map<string, keyof About>([
  ['TITLE', 'title'], ['IDENTIFIER', 'abbreviation'], ['LANGUAGE', 'language'], ['RIGHTS', 'licence'],
  ['PUBLISHER', 'credit'],
]);
// prettier-ignore
const STYLES: [RegExp, MarkKind][] = [
  [/italic|emphasis/, 'italic'], [/bold/, 'bold'], [/small-caps|divineName/, 'smallCaps'], [/super/, 'raised'],
  [/underline/, 'underline'], [/red|#ff0000/i, 'red'],
];

export async function readZefania([file]: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  const out = new BibleComposer(context.corrections.books);
  const about: About = { file: file.name };
  const endVerse = (): void => out.endVerse();

  function open(tag: string, attributes: Attributes): Close | undefined {
    const name = tag.toUpperCase();
    switch (name) {
      case 'VERS': {
        const { vnumber = '', enumber, aix = '' } = attributes;
        out.verse(Number(enumber) > Number(vnumber) ? `${vnumber}-${enumber}` : vnumber + aix);
        return endVerse;
      }
      case 'GR':
      case 'GRAM':
        return out.word(attributes.str, attributes.rmac?.toUpperCase());
      case 'CHAPTER':
        return void out.chapter(attributes.cnumber ?? '');
      case 'BIBLEBOOK': {
        const { bnumber = '', bname = '' } = attributes;
        return void out.book(`${bname} (${bnumber})`.trim(), bookOfNumber(Number(bnumber)));
      }
      case 'BR':
        return void (attributes.art === 'x-p' ? out.block() : out.line());
      case 'CAPTION':
        return out.heading();
      case 'XREF':
        if (attributes.fscope) out.after({ kind: 'note', text: attributes.fscope });
        return out.note();
      case 'NOTE':
      case 'REMARK':
        return out.note();
      case 'STYLE': {
        const style = STYLES.find(([sign]) => sign.test(`${attributes.css} ${attributes.fs}`));
        return style && out.style({ kind: style[1] });
      }
      case 'SUP':
        return out.style({ kind: 'raised' });
      case 'PROLOG':
        return out.introduction();
      case 'MEDIA':
        return out.figure();
      case 'INFORMATION':
      case 'SCRIPT':
        return out.capture();
      case 'XMLBIBLE':
        return void (about.title = attributes.biblename);
      default: {
        const field = FIELDS.get(name);
        return field && out.capture((text) => (about[field] = text));
      }
    }
  }

  await streamXml(context.stream(file), { open, text: (text) => out.write(text) }, context.progress);
  return [await packBible(out, about, context)];
}
