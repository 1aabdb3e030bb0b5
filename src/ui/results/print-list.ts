import { cellText, type ResultList } from '#core/results/list.ts';
import { uiMessages as m } from '../messages.ts';
import { printSheet } from '../output.ts';

/** About a hundred pages. Browsers stall on much more. */
const MOST_ROWS = 5000;

function append(parent: HTMLElement, tag: string, text = ''): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.dir = text ? 'auto' : '';
  return element;
}

export function printList(list: ResultList, rows: readonly number[]): Promise<void> {
  return printSheet((sheet) => {
    const printed = rows.slice(0, MOST_ROWS);
    append(sheet, 'h1', list.title).dir = '';
    append(
      sheet,
      'p',
      printed.length < list.total ? m.printCut(printed.length, list.total) : m.rows(list.total),
    );
    const table = append(sheet, 'table');
    const head = append(append(table, 'thead'), 'tr');
    for (const { label } of list.columns) append(head, 'th', label);
    const body = append(table, 'tbody');
    for (const index of printed) {
      const line = append(body, 'tr');
      list.row(index).cells.forEach((cell, at) => append(line, 'td', cellText(cell, list.columns[at])));
    }
  });
}
