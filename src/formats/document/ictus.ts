/** The plain document format of Ictus: header commands, then `:` titles, `#` numbers and indented paragraphs. */
import { decodeAs } from '../encoding.ts';
import { Composer } from '../import/composer.ts';
import { packDocument } from '../import/pack-document.ts';
import { importWarnings } from '../import/problems.ts';
import type { ReadContext, SourceFile, TextParcel } from '../import/types.ts';
import type { Close } from '../xml.ts';

const CODE = /£(.)|~(\d+)|\\([\dIiBb])|\[([^[\]=>]*)(?:([=>])([^[\]]*))?\]|@/gs;

class IctusWriter {
  readonly out = new Composer();
  missingPictures = 0;
  private readonly styles = new Map<string, Close>();

  constructor(private readonly titleOfNumber: Map<string, string>) {}

  paragraph(source: string): void {
    const { out } = this;
    const end = out.block();
    let at = 0;
    for (const match of source.matchAll(CODE)) {
      const [whole, literal, verse, style, label, sign, target = '']: (string | undefined)[] = match;
      out.write(source.slice(at, match.index) + (literal ?? ''));
      at = match.index + (whole?.length ?? 0);
      if (verse) {
        const close = out.style({ kind: 'raised' });
        out.write(verse);
        close();
      } else if (style) this.toggle(style);
      else if (label !== undefined) this.button(label, sign, target);
    }
    out.write(source.slice(at));
    end();
  }

  /** A capital sets a style. A small letter ends it, or sets it if it is not on. Digits choose a font. */
  private toggle(code: string): void {
    const letter = code.toLowerCase();
    const close = this.styles.get(letter);
    if (close && code === letter) {
      close();
      this.styles.delete(letter);
    } else if (!close && !/\d/.test(code))
      this.styles.set(letter, this.out.style({ kind: letter === 'i' ? 'italic' : 'bold' }));
  }

  private button(label: string, sign: string | undefined, target: string): void {
    this.out.write(sign ? label : (this.titleOfNumber.get(label) ?? `[${label}]`));
    if (/^\\?\$\d/.test(target)) this.missingPictures++;
    if (sign === '=' && !/^\\?\$/.test(target))
      this.out.after({ kind: 'note', text: target.replaceAll('\\', ' ').replaceAll('@', '') });
  }
}

export async function readIctus([file]: SourceFile[], context: ReadContext): Promise<TextParcel[]> {
  // The escape sign before a code shows that the file was saved in Windows.
  const isWindows = /£[@[\\~]/.test(decodeAs(file.bytes, 'windows-1252'));
  const source = context.decode(file, isWindows ? 'windows-1252' : 'ibm850');
  const start = Math.max(0, source.search(/^:/m));
  const macros = new Map(
    Array.from(
      source.slice(0, start).matchAll(/^m[a-z]*(\d)=.*\n([^]*?)^\.[ \t]*$/gim),
      ([, number, lines]) => [number, lines],
    ),
  );
  const body = source
    .slice(start)
    .replace(/^\{(\d).*/gm, (_, number: string) => ` ${macros.get(number) ?? ''}`);
  const titled = body.matchAll(/^#(\d+) *\n+: *(.*)|^: *(.*)\n+#(\d+)/gm);
  const writer = new IctusWriter(
    new Map(Array.from(titled, (match) => [match[1] || match[4], match[2] || match[3]])),
  );
  let [lines, number]: [string[], string] = [[], ''];
  let title: string | undefined;
  const flush = (): void => {
    if (!lines.length) return;
    writer.paragraph(number + lines.join(' '));
    [lines, number] = [[], ''];
  };
  for (const line of body.split('\n')) {
    if (/^([\s:#*]|$)/.test(line)) flush();
    if (line.startsWith(':')) {
      const text = line
        .slice(1)
        .replace(/£(.)|\\[\dIiBb]|@/g, '$1')
        .trim();
      writer.out.before({ kind: 'heading', text, level: title === undefined ? 1 : 2 });
      title ??= text;
    } else if (/^#\d/.test(line)) number = `${parseInt(line.slice(1))}. `;
    else if (line.trim() && !line.startsWith('*')) lines.push(line.trim());
  }
  flush();
  if (writer.missingPictures) context.warn(importWarnings.picturesLeftOut(writer.missingPictures));
  const corrections = { isNumbered: /^#\d/m.test(body) || undefined, ...context.corrections };
  return [await packDocument(writer.out.finish(), { file: file.name, title }, { ...context, corrections })];
}
