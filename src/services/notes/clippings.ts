/** Passages, lists and pictures as Markdown, each with a link back. */
import { defineMessages, formatNumber } from '#core/messages.ts';
import { cellText, type ResultList } from '#core/results/list.ts';
import { escapeMarkdown } from '#core/writing/markdown-text.ts';
import { ATTACHMENT, escapeLine, markdownLink, markdownTable } from '#formats/notes/markdown.ts';
import { readerAddress } from '../addresses.ts';
import type { ReaderSelection } from '../reader-extensions.ts';
import { placeLabel, rangeToOsis } from '../references.ts';
import { attach, createNote, updateBody, type Item } from './notes.ts';

export const clippingMessages = defineMessages('noteClippings', {
  cut: (shown: number, all: number) => `The first ${formatNumber(shown)} of ${formatNumber(all)} rows.`,
});

export interface Clipping {
  title: string;
  address: string;
  markdown?: string;
  picture?: Blob;
}

const MOST_ROWS = 500;

export function passageClipping({ text, range, parts }: ReaderSelection): Clipping {
  return {
    title: `${placeLabel(text, range)} (${text.abbreviation})`,
    address: readerAddress(rangeToOsis(range), [text.id]),
    markdown: parts.map((part) => `> ${escapeLine(part.text.replace(/\s+/g, ' ').trim())}`).join('\n'),
  };
}

export function listClipping({
  list,
  rows,
  address,
}: {
  list: ResultList;
  rows: readonly number[];
  address: string;
}): Clipping {
  const cells = Array.from(rows.slice(0, MOST_ROWS), (index) =>
    list.row(index).cells.map((cell, at) => cellText(cell, list.columns[at])),
  );
  const table = markdownTable(
    [list.columns.map(({ label }) => label), ...cells].map((row) => row.map(escapeMarkdown)),
  );
  return {
    title: list.title,
    address,
    markdown: rows.length > MOST_ROWS ? `${table}\n\n${clippingMessages.cut(MOST_ROWS, rows.length)}` : table,
  };
}

/** At the end of a note, or in a new one. */
export async function addClipping(
  { title, address, markdown, picture }: Clipping,
  target?: Item,
): Promise<Item> {
  const { id } = target ?? (await createNote({ title }));
  const image =
    picture && `!${markdownLink(title, ATTACHMENT + (await attach(id, picture, `${title}.png`)).id)}`;
  return updateBody(
    id,
    (body) =>
      `${[body.trimEnd(), markdown, image, markdownLink(title, address)].filter(Boolean).join('\n\n')}\n`,
  );
}
