import { languageTag } from '#core/messages.ts';
import { escapeMarkup as escape } from './markup.ts';

export interface ReportEntry {
  word: string;
  count: string;
  /** `thirds` are the words before, the word itself and the words after. */
  lines: { place: string; thirds: [string, string, string] }[];
}

export interface Report {
  title: string;
  notes: string[];
  language: string;
  direction: 'ltr' | 'rtl';
  entries: ReportEntry[];
}

const STYLE = `body { font: 1rem/1.5 Georgia, serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
h2 { font-size: 1.15rem; margin: 1.4em 0 0.3em; break-after: avoid } small, th { font-weight: normal; color: #555 }
table { width: 100%; table-layout: fixed } th { width: 9rem; text-align: start; font-size: 0.85rem }
td:first-of-type { text-align: end }`;

export function reportAsHtml({ title, notes, language, direction, entries }: Report): Blob {
  const row = ({ place, thirds: [before, word, after] }: ReportEntry['lines'][number]): string =>
    `<tr><th><bdi>${escape(place)}</bdi></th><td>${escape(before)}</td><td><b>${escape(word)}</b> ${escape(after)}</td></tr>\n`;
  const parts = [
    `<!doctype html>\n<html lang="${escape(languageTag())}"><head><meta charset="utf-8"><title>${escape(title)}</title>`,
    `<style>${STYLE}</style></head><body>\n<h1>${escape(title)}</h1>\n`,
    ...notes.map((note) => `<p>${escape(note)}</p>\n`),
    `<main lang="${escape(language)}" dir="${direction}">\n`,
    ...entries.map(
      ({ word, count, lines }) =>
        `<h2>${escape(word)} <small>(${count})</small></h2>\n<table>${lines.map(row).join('')}</table>\n`,
    ),
    '</main></body></html>\n',
  ];
  return new Blob(parts, { type: 'text/html' });
}

export function reportAsText({ title, notes, entries }: Report): Blob {
  const parts = entries.map(({ word, count, lines }) => {
    const rows = lines.map(
      ({ place, thirds: [before, hit, after] }) => `  ${place}\t${before} [${hit}] ${after}\n`,
    );
    return `\n${word} (${count})\n${rows.join('')}`;
  });
  return new Blob([[title, ...notes, ''].join('\n'), ...parts], { type: 'text/plain' });
}
