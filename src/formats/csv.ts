export type SheetCell = string | number;

/** A spreadsheet would run a cell that begins like a formula, so such text gets the apostrophe that means "text". */
const asText = (cell: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell);

/** Where decimals take a comma, Excel expects semicolons between cells. */
export function csvDialect(locale: string): { separator: string; decimal: string } {
  const hasComma = (1.5).toLocaleString(locale).includes(',');
  return hasComma ? { separator: ';', decimal: ',' } : { separator: ',', decimal: '.' };
}

export function csvLine(cells: readonly SheetCell[], { separator, decimal } = csvDialect('en')): string {
  const write = (cell: SheetCell): string => {
    if (typeof cell === 'number') return String(cell).replace('.', decimal);
    const text = asText(cell);
    return /["\r\n,;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `${cells.map(write).join(separator)}\r\n`;
}

/** Without the byte-order mark, Excel misreads Hebrew and Greek. */
export const csvFile = (lines: readonly string[]): Blob =>
  new Blob(['\ufeff', lines.join('')], { type: 'text/csv' });
