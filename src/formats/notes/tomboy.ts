/** The XML notes of Tomboy and Gnote. */
import { escapeMarkdown } from '#core/writing/markdown-text.ts';
import { localName, walkXml, type Close } from '../xml.ts';

export interface TomboyNote {
  title: string;
  body: string;
  tags: string[];
  notebook?: string;
  createdAt?: number;
  isTemplate: boolean;
}

const SIGNS: Partial<Record<string, string>> = {
  bold: '**',
  huge: '**',
  large: '**',
  italic: '*',
  strikethrough: '~~',
  highlight: '==',
  underline: '++',
};
const NOTEBOOK = 'system:notebook:';

export function readTomboy(xml: string): TomboyNote {
  const fields: Record<string, string[]> = { title: [], tag: [], 'create-date': [] };
  let field: string[] | undefined;
  let [body, isInBody, isLiteral, depth] = ['', false, false, 0];

  function wrap(before: string, after: string, literal = false): Close {
    const [start, wasLiteral] = [body.length, isLiteral];
    isLiteral ||= literal;
    return () => {
      isLiteral = wasLiteral;
      body =
        body.slice(0, start) + body.slice(start).replace(/\S(?:.*\S)?/g, (words) => before + words + after);
    };
  }

  function open(qualified: string): Close | undefined {
    const name = localName(qualified);
    if (name === 'note-content') {
      isInBody = true;
      return () => (isInBody = false);
    }
    if (!isInBody) {
      field = Object.hasOwn(fields, name) ? fields[name] : undefined;
      field?.push('');
      return () => (field = undefined);
    }
    if (name === 'list') {
      depth++;
      return () => depth--;
    }
    if (name === 'list-item')
      body += `${body.endsWith('\n') ? '' : '\n'}${'  '.repeat(Math.max(0, depth - 1))}- `;
    if (name === 'internal') return wrap('[[', ']]', true);
    if (name === 'monospace') return wrap('`', '`', true);
    if (name === 'url') return wrap('', '', true);
    const signs = SIGNS[name];
    return signs ? wrap(signs, signs) : undefined;
  }

  walkXml(xml, {
    open,
    text(text) {
      if (isInBody) body += isLiteral ? text : escapeMarkdown(text);
      else if (field) field[field.length - 1] += text;
    },
  });
  const title = fields.title.at(0)?.trim() ?? '';
  const [firstLine] = body.split('\n', 1);
  return {
    title,
    // The first line repeats the title.
    body: body.slice(firstLine.trim() === escapeMarkdown(title) ? firstLine.length : 0).replace(/^\n+/, ''),
    tags: fields.tag.filter((tag) => !tag.startsWith('system:')),
    notebook: fields.tag.find((tag) => tag.startsWith(NOTEBOOK))?.slice(NOTEBOOK.length),
    createdAt: Date.parse(fields['create-date'].at(0) ?? '') || undefined,
    isTemplate: fields.tag.includes('system:template'),
  };
}
