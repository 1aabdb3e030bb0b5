import { forEachInSlices, type JobControl } from '#core/job.ts';
import { defineMessages, formatNumber } from '#core/messages.ts';
import { MAX_ROWS } from '#core/results/list.ts';
import { readLine } from '#core/search/lines.ts';
import { reportAsHtml, reportAsText, type Report, type ReportEntry } from '#formats/concordance-report.ts';
import { thirdsOf } from '../search/line-list.ts';
import { placeName } from '../search/places.ts';
import type { Concordance } from './concordance.ts';

export const reportMessages = defineMessages('concordanceReport', {
  title: (text: string) => `Concordance of ${text}`,
  summary: (entries: number, words: number) =>
    `Entries: ${formatNumber(entries)}. Words in the range: ${formatNumber(words)}.`,
  cut: (lines: number, entries: number) =>
    `A report holds ${formatNumber(lines)} lines of context at most, so the ${formatNumber(entries)} commonest entries have only their counts.`,
});
const m = reportMessages;

/** The given entries of the word list, in that order, each with its contexts. */
export async function reportOf(
  concordance: Concordance,
  entries: number[],
  width: number,
  format: 'html' | 'txt',
  control?: JobControl,
): Promise<Blob> {
  const {
    overview: { keys, words, counts, total },
    material,
    language,
  } = concordance;
  let room = MAX_ROWS;
  const fitting = [...entries]
    .sort((a, b) => counts[a] - counts[b])
    .filter((entry) => (room -= counts[entry]) >= 0);
  const found = await concordance.ask('report', [fitting.map((entry) => keys[entry]), width], control);
  const contextsOf = new Map(fitting.map((entry, at) => [entry, found[at]]));

  const written: ReportEntry[] = [];
  const write = (at: number): void => {
    const contexts = contextsOf.get(entries[at]);
    const lines = !contexts
      ? []
      : Array.from(contexts.tokens, (token, index) => {
          const line = readLine(contexts.lines, index);
          const place = placeName(material.text, line.address);
          return {
            place: concordance.hasNamedSections ? `${concordance.sectionAt(token)}, ${place}` : place,
            thirds: thirdsOf(line),
          };
        });
    written.push({ word: words[entries[at]], count: formatNumber(counts[entries[at]]), lines });
  };
  await forEachInSlices(entries.length, write, control);

  const notes = [m.summary(entries.length, total)];
  if (fitting.length < entries.length) notes.push(m.cut(MAX_ROWS, entries.length - fitting.length));
  const report: Report = {
    title: m.title(material.title),
    notes,
    language,
    direction: material.direction,
    entries: written,
  };
  return format === 'html' ? reportAsHtml(report) : reportAsText(report);
}
