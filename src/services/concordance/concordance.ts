import type { Section } from '#core/concordance/sections.ts';
import type { StudySettings } from '#core/concordance/settings.ts';
import type { Overview, Study } from '#core/concordance/study.ts';
import type { JobControl } from '#core/job.ts';
import { defineMessages } from '#core/messages.ts';
import { shortName } from '#core/results/edits.ts';
import { lastAtMost } from '#core/sorted.ts';
import type { TextInfo } from '#core/text/types.ts';
import { sourceOf, withText, type Source } from '../search/engine.ts';
import { placeName } from '../search/places.ts';
import { scopeOf } from '../search/search.ts';

export { DISPERSION_SLICES } from '#core/concordance/distribution.ts';
export { SECTION_KINDS, splitWords } from '#core/concordance/settings.ts';
export { fold } from '#core/text/fold.ts';

export const sectionMessages = defineMessages('concordanceSections', { opening: 'The opening' });

/** A text of the library, or a loose one. */
export interface Material {
  title: string;
  direction: 'ltr' | 'rtl';
  source: Source;
  text?: TextInfo;
}

export const materialOf = (text: TextInfo): Material => ({
  title: text.abbreviation,
  direction: text.direction,
  source: sourceOf(text),
  text,
});

export function looseMaterial(title: string, body: string, language: string): Material {
  const direction = /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}]/u.test(
    body.replace(/\[\[.{1,50}?\]\]/g, ''),
  )
    ? 'rtl'
    : 'ltr';
  return { title, direction, source: { id: 'pasted', revision: shortName(body), language, body } };
}

/** A word list, and the way to all else that can be asked of it. */
export class Concordance {
  private readonly sectionStarts: number[];

  private constructor(
    readonly material: Material,
    readonly settings: StudySettings,
    readonly overview: Overview,
  ) {
    this.sectionStarts = overview.sections.map(({ from }) => from);
  }

  static async make(
    material: Material,
    range: string | undefined,
    given: StudySettings,
    control?: JobControl,
  ): Promise<Concordance> {
    const settings = { ...given, ranges: material.text && scopeOf(material.text, range) };
    return new Concordance(material, settings, await ask(material, settings, 'overview', [], control));
  }

  get language(): string {
    return this.material.source.language;
  }

  ask<Question extends keyof Study>(
    question: Question,
    args: Parameters<Study[Question]>,
    control?: JobControl,
  ): Promise<ReturnType<Study[Question]>> {
    return ask(this.material, this.settings, question, args, control);
  }

  wordOf(key: string): string {
    return this.overview.words[this.overview.keys.indexOf(key)] ?? key;
  }

  sectionName({ name, place }: Section): string {
    return name ?? (place ? placeName(this.material.text, place) : sectionMessages.opening);
  }

  /** Books and chapters show in a reference; headings and marks need to be named beside it. */
  get hasNamedSections(): boolean {
    return ['headings', 'marks'].includes(this.overview.sectionKind);
  }

  sectionAt(token: number): string {
    return this.sectionName(this.overview.sections[lastAtMost(this.sectionStarts, token)]);
  }
}

function ask<Question extends keyof Study>(
  { source }: Material,
  settings: StudySettings,
  question: Question,
  args: Parameters<Study[Question]>,
  control?: JobControl,
): Promise<ReturnType<Study[Question]>> {
  const demands = {
    books: question === 'contexts' || question === 'report',
    headwords: settings.byLemma,
    isLong: question === 'phrases' || question === 'report',
  };
  return withText(source, demands, (api) => api.study(settings, question, args), control) as Promise<
    ReturnType<Study[Question]>
  >;
}
