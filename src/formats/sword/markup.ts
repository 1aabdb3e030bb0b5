/** The four markups of SWORD entries, and plain text. */
import type { MarkKind } from '#core/text/types.ts';
import { OsisMarkup, osisLink } from '../bible/osis-markup.ts';
import { HtmlMarkup } from '../document/html-markup.ts';
import type { Composer } from '../import/composer.ts';
import { walkLoosely } from '../loose-markup.ts';
import { closeAll, type Attributes, type Close } from '../xml.ts';

export type WriteEntry = (source: string) => void;

function osis(out: Composer): WriteEntry {
  const markup = new OsisMarkup(out);
  // SWORD gives the words directly in this element in capitals, so that plain text tells LORD from Lord.
  let isDivineName = false;
  function open(name: string, attributes: Attributes): Close | undefined {
    isDivineName = name === 'divineName';
    if (!isDivineName) return markup.open(name, attributes);
    return closeAll(markup.open(name, attributes), () => (isDivineName = false));
  }
  const text = (words: string): void => out.write(isDivineName ? words.toUpperCase() : words);
  return (source) => walkLoosely(source, { open, text }, 'xml');
}

/** In ThML and GBF, Strong's numbers and morphology follow their words. This holds the words back until then. */
class TrailingTags {
  private words = '';
  private numbers = '';
  private morphology = '';

  constructor(private readonly out: Composer) {}

  write(text: string): void {
    if (text.trim() && (this.numbers || this.morphology)) this.flush();
    this.words += text;
  }

  add(kind: 'numbers' | 'morphology', value = ''): void {
    this[kind] += ` ${value}`;
  }

  flush(): void {
    // The tag takes the words since the last punctuation.
    const start = this.words.replace(/[\p{P}\s]{1,9}$/u, '').search(/[^.,;:!?]{0,80}$/);
    this.out.write(this.words.slice(0, start));
    const close = this.out.word(this.numbers, this.morphology);
    this.out.write(this.words.slice(start));
    close?.();
    this.words = this.numbers = this.morphology = '';
  }
}

function thml(out: Composer): WriteEntry {
  const html = new HtmlMarkup(out);
  const words = new TrailingTags(out);
  function element(name: string, attributes: Attributes): Close | undefined {
    if (name === 'note') return out.note();
    if (name === 'added') return out.style({ kind: 'italic' });
    if (name === 'font' && /red|#ff0000/i.test(attributes.color ?? '')) return out.style({ kind: 'red' });
    if (name === 'div' && /^(sechead|title)$/.test(attributes.class ?? '')) return out.heading();
    if (name === 'scripref' && attributes.passage)
      return out.style({ kind: 'link', text: osisLink(attributes.passage) });
    return html.open(name, attributes);
  }
  function open(name: string, attributes: Attributes): Close | undefined {
    if (name === 'sync') {
      if (/^(strongs|morph)$/i.test(attributes.type ?? ''))
        words.add(/^m/i.test(attributes.type ?? '') ? 'morphology' : 'numbers', attributes.value);
      return undefined;
    }
    words.flush();
    const close = element(name, attributes);
    return () => (words.flush(), close?.());
  }
  return (source) => {
    walkLoosely(source, { open, text: (text) => words.write(text) }, 'html');
    words.flush();
  };
}

// prettier-ignore
const GBF_STYLES = new Map<string, MarkKind>([
  ['FI', 'italic'], ['FB', 'bold'], ['FR', 'red'], ['FU', 'underline'], ['FC', 'smallCaps'], ['FS', 'raised'],
]);

/** A code opens with two capitals, and closes with its second letter small: `<FI>` and `<Fi>`. */
function gbf(out: Composer): WriteEntry {
  const words = new TrailingTags(out);
  const open = new Map<string, Close | undefined>();
  function begin(code: string): Close | undefined {
    const kind = GBF_STYLES.get(code);
    if (code === 'CM') out.block();
    if (code === 'CL') out.line();
    if (code === 'RF' || code === 'RX') return out.note();
    if (code === 'TS' || code === 'TB') return out.heading(undefined, code === 'TB' ? 'title' : 'heading');
    return kind && out.style({ kind });
  }
  return (source) => {
    source.split(/<([A-Z][A-Za-z][^<>]*)>/).forEach((piece, index) => {
      if (index % 2 === 0) return words.write(piece);
      if (piece.startsWith('WT')) return words.add('morphology', piece.slice(2));
      if (/^W[GH]/.test(piece)) return words.add('numbers', piece.slice(1));
      words.flush();
      const code = piece.slice(0, 2).toUpperCase();
      open.get(code)?.();
      open.set(code, piece.startsWith(code) ? begin(code) : undefined);
    });
    words.flush();
    for (const close of open.values()) close?.();
    open.clear();
  };
}

function plain(out: Composer): WriteEntry {
  return (source) =>
    source.split(/\n\s*\n/).forEach((paragraph, index) => {
      if (index) out.block();
      out.write(paragraph);
    });
}

export const MARKUPS = new Map(Object.entries({ osis, tei: osis, thml, gbf, plain, plaintext: plain }));
