/** One chunk for all of them, loaded with the first fenced code that names one. */
export { c, cpp, java } from '@codemirror/legacy-modes/mode/clike';
export { css } from '@codemirror/legacy-modes/mode/css';
export { javascript, json, typescript } from '@codemirror/legacy-modes/mode/javascript';
export { python } from '@codemirror/legacy-modes/mode/python';
export { r } from '@codemirror/legacy-modes/mode/r';
export { shell } from '@codemirror/legacy-modes/mode/shell';
export { standardSQL as sql } from '@codemirror/legacy-modes/mode/sql';
export { stex as latex } from '@codemirror/legacy-modes/mode/stex';
export { html, xml } from '@codemirror/legacy-modes/mode/xml';
export { yaml } from '@codemirror/legacy-modes/mode/yaml';
