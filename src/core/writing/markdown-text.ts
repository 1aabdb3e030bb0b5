/** Makes a string plain text within a line of Markdown. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<{}|~^]|=(?==)|\+(?=\+)|&(?=#?\w+;)/g, '\\$&');

/** For a cell of a grid, whose bars are escaped when the grid is written. */
export const withBareBars = (escaped: string): string => escaped.replaceAll('\\|', '|');

export const unescapeMarkdown = (text: string): string => text.replace(/\\([!-/:-@[-`{-~])/g, '$1');

/** Keeps the start of a line from being read as a heading, a list or a quotation. */
export const escapeLineStart = (line: string): string =>
  line.replace(/^[#>+=:%-]/, '\\$&').replace(/^(\(?\w+)([.)])(?=\s|$)/, '$1\\$2');
