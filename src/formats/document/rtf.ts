import { decodeAs, knownEncoding } from '../encoding.ts';
import { importProblems } from '../import/problems.ts';
import { escapeMarkup } from '../markup.ts';
import { MAX_DEPTH } from '../xml.ts';
import { NoteList } from './package.ts';

const TOKEN =
  /\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|((?:\\'[\da-fA-F]{2}){1,4096})|\\([^])|([{}])|([^\\{}\r\n]+)/g;
const HIDDEN =
  /^(colortbl|info|header[lrf]?|footer[lrf]?|fldinst|nonshppict|object|listtable|listoverridetable|xe|tc)$/;
// prettier-ignore
const SIGNS = new Map(Object.entries({
  tab: ' ', cell: ' ', emdash: '—', endash: '–', lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”', bullet: '•',
  emspace: ' ', enspace: ' ', '~': '\u00a0', _: '‑', '\\': '\\', '{': '{', '}': '}',
}));
const STYLE_TAGS = new Map(Object.entries({ b: 'b', i: 'i', ul: 'u', super: 'sup', sub: 'sub' }));
// prettier-ignore
const CODE_PAGES: Partial<Record<number, string>> = {
  77: 'macintosh', 128: 'shift_jis', 129: 'euc-kr', 134: 'gbk', 136: 'big5', 161: 'windows-1253', 162: 'windows-1254',
  177: 'windows-1255', 178: 'windows-1256', 186: 'windows-1257', 204: 'windows-1251', 238: 'windows-1250',
};

/** Where words go: the body, a footnote, a picture's digits, or one of the tables. */
interface Sink {
  kind: 'body' | 'footnote' | 'pict' | 'fonttbl' | 'stylesheet' | 'hidden';
  html: string;
}

/** What a pair of braces keeps to itself. */
interface Group {
  sink: Sink;
  tags: string[];
  font: number;
  style: number;
  outlineLevel: number;
  /** How many characters follow `\u` for readers that lack Unicode. */
  fallback: number;
}

const bytesOfHex = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));

class RtfReader {
  private group: Group = {
    sink: { kind: 'body', html: '' },
    tags: [],
    font: 0,
    style: 0,
    outlineLevel: 0,
    fallback: 1,
  };
  private readonly outer: Group[] = [];
  private readonly fonts = new Map<number, string | undefined>();
  private readonly headingStyles = new Map<number, number>();
  private readonly notes = new NoteList();
  private encoding = 'windows-1252';
  private html = '';
  private toSkip = 0;
  private isOptional = false;

  read(source: string): string {
    const tokens = new RegExp(TOKEN);
    for (let match; (match = tokens.exec(source));) {
      const [, word, number, hex, symbol, brace, text]: (string | undefined)[] = match;
      if (brace === '{') this.enter();
      else if (brace && this.outer.length <= 1) return this.endParagraph() + this.notes.html;
      else if (brace) this.leave();
      else if (word === 'bin') tokens.lastIndex += Math.max(0, Number(number ?? 0));
      else if (word ?? symbol)
        this.control(word ?? symbol ?? '', number === undefined ? undefined : Number(number));
      else if (hex)
        this.write(decodeAs(this.skip(bytesOfHex(hex)), this.fonts.get(this.group.font) ?? this.encoding));
      else this.write(this.skip(text ?? ''));
    }
    throw importProblems.cutShort();
  }

  private skip<Run extends string | Uint8Array>(run: Run): Run {
    const count = Math.min(this.toSkip, run.length);
    this.toSkip -= count;
    return run.slice(count) as Run;
  }

  private enter(): void {
    if (this.outer.push(this.group) > MAX_DEPTH) throw importProblems.tooDeep(MAX_DEPTH);
    this.group = { ...this.group };
  }

  private leave(): void {
    const { sink } = this.group;
    this.group = this.outer.pop() ?? this.group;
    this.toSkip = 0;
    if (sink === this.group.sink) return;
    if (sink.kind === 'footnote') this.group.sink.html += this.notes.add(sink.html);
    if (sink.kind !== 'pict') return;
    const binary = Array.from(bytesOfHex(sink.html), (byte) => String.fromCharCode(byte)).join('');
    this.group.sink.html += `<img src="data:image/${binary.startsWith('PNG', 1) ? 'png' : 'jpeg'};base64,${btoa(binary)}">`;
  }

  private write(text: string): void {
    const { sink, tags, style } = this.group;
    const level = sink.kind === 'stylesheet' && /^\s*heading ([1-6])/i.exec(text)?.[1];
    if (level) this.headingStyles.set(style, Number(level));
    const styled = (html: string, tag: string): string => `<${tag}>${html}</${tag}>`;
    if (text) sink.html += sink.kind === 'pict' ? text : tags.reduce(styled, escapeMarkup(text));
  }

  private endParagraph(): string {
    const { sink, outlineLevel, style } = this.group;
    const level = outlineLevel || this.headingStyles.get(style);
    const tag = level ? `h${level}` : 'p';
    if (sink.kind === 'body' && sink.html) this.html += `<${tag}>${sink.html}</${tag}>`;
    sink.html = sink.kind === 'body' ? '' : `${sink.html} `;
    return this.html;
  }

  private control(word: string, value: number | undefined): void {
    const { group, isOptional } = this;
    const [sign, tag] = [SIGNS.get(word), STYLE_TAGS.get(word)];
    this.isOptional = word === '*';
    if (group.sink.kind === 'hidden') return;
    if (word === 'footnote' || word === 'pict' || word === 'fonttbl' || word === 'stylesheet')
      group.sink = { kind: word, html: '' };
    else if (HIDDEN.test(word) || (isOptional && word !== 'shppict'))
      group.sink = { kind: 'hidden', html: '' };
    else if (sign) this.write(sign);
    else if (tag)
      group.tags = [...group.tags.filter((other) => other !== tag), ...(value === 0 ? [] : [tag])];
    else if (/^(par|row|sect|page|\n|\r)$/.test(word)) this.endParagraph();
    else this.setting(word, value ?? 0);
  }

  private setting(word: string, value: number): void {
    const { group } = this;
    if (word === 'u') {
      this.write(String.fromCharCode(value));
      this.toSkip = group.fallback;
    } else if (word === 'line') group.sink.html += '<br>';
    else if (word === 'uc') group.fallback = Math.max(0, value);
    else if (word === 'f') group.font = value;
    else if (word === 's') group.style = value;
    else if (word === 'outlinelevel') group.outlineLevel = value >= 0 && value < 6 ? value + 1 : 0;
    else if (word === 'pard') group.style = group.outlineLevel = 0;
    else if (word === 'plain') group.tags = [];
    else if (word === 'ulnone') group.tags = group.tags.filter((tag) => tag !== 'u');
    else if (word === 'nosupersub') group.tags = group.tags.filter((tag) => !tag.startsWith('su'));
    else if (word === 'fcharset') this.fonts.set(group.font, CODE_PAGES[value]);
    else if (word === 'ansicpg') this.encoding = knownEncoding(`windows-${value}`) ?? this.encoding;
  }
}

/** Each escaped letter is written with its own tags, which this joins again. */
const SPLIT_STYLE = /<\/(b|i|u)><\1>|<\/(b|i|u)><\/(b|i|u)><\3><\2>/g;

/** Pictures come as data addresses. */
export const rtfToHtml = (source: string): string => new RtfReader().read(source).replace(SPLIT_STYLE, '');
