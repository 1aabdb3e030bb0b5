import { printSheet } from '#ui/output.ts';

export function append(parent: HTMLElement, tag: string, text = '', style = ''): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  Object.assign(element, { textContent: text, dir: text ? 'auto' : 'ltr' });
  element.style.cssText = style;
  return element;
}

/** Prints what `fill` writes, between a title and a credit. */
export const printTitled = (
  title: string,
  credit: string,
  fill: (body: HTMLElement) => void,
): Promise<void> =>
  printSheet((sheet) => {
    append(sheet, 'h1', title, 'margin-bottom: 1em');
    // A score is measured as it is drawn, so the sheet must be laid out meanwhile.
    sheet.style.cssText = 'display: block; position: fixed; width: 720px; visibility: hidden';
    fill(append(sheet, 'div'));
    sheet.style.cssText = '';
    append(sheet, 'p', credit, 'margin-top: 1em; font-size: 8pt');
  });
