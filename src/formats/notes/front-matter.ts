export interface FrontMatter {
  title?: string;
  tags: string[];
  createdAt?: number;
  body: string;
}

const BLOCK = /^---[ \t]*\n((?:[\w-]+:.*\n|[ \t-].*\n)+?)(?:---|\.\.\.)[ \t]*(?:\n\n?|$)/;
const FIELD = /^([\w-]+):(.*(?:\n[ \t-].*)*)\n/gm;

function unquoted(value: string): string {
  const text = value.trim();
  try {
    return text.startsWith('"') ? String(JSON.parse(text)) : text.replace(/^'(.*)'$/, '$1');
  } catch {
    return text;
  }
}

/** The title, tags and date of a Markdown file. Fields that a note has no place for stay in its body. */
export function readFrontMatter(source: string): FrontMatter {
  const [whole = '', block = ''] = BLOCK.exec(source) ?? [];
  const found: FrontMatter = { tags: [], body: '' };
  const others = block.replace(FIELD, (field, name: string, value: string) => {
    const date =
      /^(date|created)$/.test(name) && /^\d{4}-/.test(unquoted(value)) ? Date.parse(unquoted(value)) : NaN;
    if (name === 'title' && !value.includes('\n')) found.title = unquoted(value);
    else if (name === 'tags') {
      const list = value
        .trim()
        .replace(/^\[|\]$/g, '')
        .replace(/^\s*- /gm, '');
      found.tags = (list.match(/"(?:\\.|[^"])*"|[^,\s][^,\n]*/g) ?? []).map(unquoted);
    } else if (date && !found.createdAt) found.createdAt = date;
    else return field;
    return '';
  });
  return { ...found, body: (others && `---\n${others}---\n\n`) + source.slice(whole.length) };
}
