import type { TextSlide } from '#core/projector/slides.ts';
import { decodeUnicode } from '../encoding.ts';
import { importProblems } from '../import/problems.ts';
import { localName, walkXml, type MarkupHandler } from '../xml.ts';
import { readZip, resolvePath } from '../zip.ts';

const MAIN = 'ppt/presentation.xml';

/** The words of a presentation, slide by slide in its own order. Slides without words are left out. */
export function slidesOfPptx(bytes: Uint8Array, title: string): TextSlide[] {
  const files = readZip(bytes);
  const walk = (path: string, open: MarkupHandler['open'], text: MarkupHandler['text'] = () => {}): void => {
    const file = files.get(path);
    if (!file) throw importProblems.damagedArchive();
    walkXml(decodeUnicode(file), {
      open: (name, attributes) => open(localName(name), attributes),
      text,
    });
  };

  const targets = new Map<string | undefined, string>();
  walk(
    'ppt/_rels/presentation.xml.rels',
    (_, { Id, Target = '' }) =>
      void targets.set(Id, Target.startsWith('/') ? Target.slice(1) : resolvePath(MAIN, Target)),
  );
  const paths: string[] = [];
  walk(
    MAIN,
    (name, attributes) =>
      void (name === 'sldId' && attributes['r:id'] && paths.push(targets.get(attributes['r:id']) ?? '')),
  );

  const slides = paths.map((path) => {
    let [words, isText, isField] = ['', false, false];
    const open: MarkupHandler['open'] = (name) => {
      if (name === 'p' || name === 'br') words += '\n';
      // A field is a slide's number or the date.
      if (name === 'fld') isField = true;
      isText = name === 't' && !isField;
      return () => {
        isText = false;
        if (name === 'fld') isField = false;
      };
    };
    walk(path, open, (text) => (words += isText ? text : ''));
    return words
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  });
  return slides
    .filter(({ length }) => length)
    .map((lines, index) => ({
      kind: 'text',
      label: String(index + 1),
      versions: [{ language: '', direction: 'auto' }],
      rows: lines.map((line) => ({ cells: [line] })),
      footer: title,
    }));
}
