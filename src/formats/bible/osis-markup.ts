import type { MarkKind } from '#core/text/types.ts';
import type { Composer } from '../import/composer.ts';
import { closeAll, type Attributes, type Close } from '../xml.ts';
import { BibleComposer } from './bible-composer.ts';

// prettier-ignore
const HIGHLIGHTS = new Map<string, MarkKind>([
  ['bold', 'bold'], ['x-b', 'bold'], ['underline', 'underline'], ['small-caps', 'smallCaps'], ['super', 'raised'],
  ['sup', 'raised'], ['sub', 'small'],
]);

/** The first range of an `osisRef`, without the name of its work. */
export const osisLink = (osisRef: string): string => osisRef.split(' ')[0].replace(/[\w.]+:|![\w.]*/g, '');

/**
 * The elements that OSIS and TEI have within a verse or an entry. OSIS may write any of them as a pair of
 * milestones, which `sID` and `eID` join.
 */
export class OsisMarkup {
  private readonly milestones = new Map<string, Close | undefined>();

  constructor(private readonly out: Composer) {}

  open(name: string, attributes: Attributes): Close | undefined {
    const { sID, eID } = attributes;
    if (eID !== undefined) {
      if (name === 'q' && attributes.marker) this.out.write(attributes.marker);
      this.milestones.get(eID)?.();
      this.milestones.delete(eID);
      return undefined;
    }
    const close = this.element(name, attributes);
    if (sID === undefined) return close;
    this.milestones.set(sID, close);
    return undefined;
  }

  private element(name: string, attributes: Attributes): Close | undefined {
    const { out } = this;
    const { type = '', level } = attributes;
    switch (name) {
      case 'w':
        return out.word(attributes.lemma, attributes.morph);
      case 'note':
        return type === 'x-strongsMarkup' ? out.capture() : out.note();
      case 'title':
      case 'head':
      case 'speaker':
        return this.title(attributes);
      case 'div':
        if (type === 'colophon' && out instanceof BibleComposer && !attributes.sID) return out.colophon();
        if (type === 'introduction' && out instanceof BibleComposer) return out.introduction();
        return type === 'paragraph' || type === 'x-p' ? out.block() : undefined;
      case 'p':
      case 'lg':
      case 'row':
      case 'sense':
        return closeAll(
          out.block(),
          name === 'sense' && attributes.n ? void out.write(`${attributes.n}. `) : undefined,
        );
      case 'l':
      case 'item':
        out.line(Number(level) || 1);
        return () => out.write(' ');
      case 'lb':
        return void (type === 'x-p' || type.includes('paragraph')
          ? out.block()
          : out.line(Number(attributes.subType?.slice('x-level-'.length)) || 1));
      case 'milestone':
        if (type === 'cQuote') out.write(attributes.marker ?? '');
        return void (/^x-(extra-)?p$/.test(type) ? out.block() : type === 'line' && out.line());
      case 'cell':
      case 'def':
      case 'pron':
      case 'etym':
        out.write(' ');
        return () => out.write(' ');
      case 'q':
        return this.quotation(attributes);
      case 'transChange':
      case 'emph':
      case 'catchWord':
        return out.style({ kind: 'italic' });
      case 'hi':
        return out.style({ kind: HIGHLIGHTS.get(attributes.rend ?? type) ?? 'italic' });
      case 'orth':
        return closeAll(out.style({ kind: 'bold' }), () => out.write(' '));
      case 'divineName':
        return out.style({ kind: 'smallCaps' });
      case 'reference':
      case 'ref':
        if (type === 'annotateRef') return () => out.write(' ');
        return attributes.osisRef
          ? out.style({ kind: 'link', text: osisLink(attributes.osisRef) })
          : undefined;
      case 'figure':
        return out instanceof BibleComposer ? out.figure() : out.capture();
      case 'script':
        return out.capture();
      default:
        return undefined;
    }
  }

  private title({ type = '', level, canonical }: Attributes): Close {
    if (!(this.out instanceof BibleComposer)) return this.out.heading(Number(level) || 1);
    if (/^(main|chapter|x-chapterLabel|runningHead)$/.test(type)) return this.out.capture();
    return this.out.heading(
      undefined,
      type === 'psalm' || (canonical === 'true' && !type) ? 'title' : 'heading',
    );
  }

  private quotation({ who, marker = '', sID }: Attributes): Close {
    const close = who === 'Jesus' ? this.out.style({ kind: 'red' }) : undefined;
    this.out.write(marker);
    return closeAll(() => this.out.write(sID ? '' : marker), close);
  }
}
