import type { JobControl } from '#core/job.ts';
import { defineMessages } from '#core/messages.ts';
import { applyEdits, joinLists, readEdits } from '#core/results/edits.ts';
import type { ResultList } from '#core/results/list.ts';
import type { Findings, ListingOptions } from '#core/search/findings.ts';
import type { TextInfo } from '#core/text/types.ts';
import { parseAddress } from '../addresses.ts';
import { library } from '../library.svelte.ts';
import { listLines, type LineView } from './line-list.ts';
import { findLines, type Question } from './search.ts';

export const resultMessages = defineMessages('searchResults', {
  title: (query: string, text: string) => `${query} in the ${text}`,
  joined: (titles: string[]) => titles.join(' + '),
});

/** The text that a query is most likely meant for. */
export function textFor(query: string): string {
  const script = /\p{sc=Hebrew}|\bH\d|@/u.test(query)
    ? 'wlc'
    : /\p{sc=Greek}/u.test(query)
      ? 'sblgnt'
      : undefined;
  const tagged = /\bG\d/.test(query) ? library.texts.find((text) => text.hasStrongs)?.id : undefined;
  const modern = library.texts.find(({ kind, language }) => kind === 'bible' && !/^(hbo|grc)/.test(language));
  return script ?? tagged ?? modern?.id ?? 'kjv';
}

export const textOfParams = (params: URLSearchParams): string =>
  params.get('text') ?? textFor(params.get('q') ?? '');

export function readQuestion(params: URLSearchParams): Required<Question> {
  return {
    query: params.get('q') ?? '',
    range: params.get('range') ?? '',
    within: params.getAll('within'),
    options: {
      keepCase: params.has('case'),
      keepAccents: params.has('accents'),
      keepPoints: params.has('points'),
    },
    hasApparatus: params.has('notes'),
  };
}

export interface SearchResult {
  text: TextInfo;
  question: Question;
  findings: Findings;
  list: ResultList;
}

export interface SearchPlan {
  text: string;
  question: Question;
  view: LineView;
  listing: ListingOptions;
  /** The addresses of other searches, whose rows follow this one's. */
  joined: string[];
}

/** A saved search may itself be joined to others. */
const MOST_NESTED = 8;

async function run(
  plan: SearchPlan,
  control: JobControl,
  leader?: TextInfo,
  depth = 0,
): Promise<SearchResult> {
  const { question, view, listing, joined } = plan;
  const text = library.text(plan.text);
  const findings = await findLines(text, question, listing, control);
  const title = resultMessages.title(question.query, text.abbreviation);
  const { language, direction } = text;
  const list = listLines({
    title,
    text,
    leader,
    language,
    direction,
    view,
    lines: findings.lines,
    total: findings.lineTotal,
  });
  if (!joined.length || depth === MOST_NESTED) return { text, question, findings, list };

  const allRows = ({ length }: ResultList): number[] => Array.from({ length }, (_, index) => index);
  const parts = [{ list, rows: allRows(list) }];
  for (const address of joined) {
    const { params } = parseAddress(address);
    const theirs = { ...listing, book: params.get('book') ?? undefined };
    const other = {
      text: textOfParams(params),
      question: readQuestion(params),
      view,
      listing: theirs,
      joined: params.getAll('join'),
    };
    const { list } = await run(other, control, leader ?? text, depth + 1);
    parts.push({ list, rows: await applyEdits(list, allRows(list), readEdits(address), control) });
  }
  return {
    text,
    question,
    findings,
    list: joinLists(resultMessages.joined(parts.map(({ list }) => list.title)), parts),
  };
}

export const runSearch = (plan: SearchPlan, control: JobControl): Promise<SearchResult> => run(plan, control);
