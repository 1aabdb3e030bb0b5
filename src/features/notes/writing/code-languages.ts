import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { LanguageDescription, LanguageSupport, StreamLanguage } from '@codemirror/language';
import { Prec, type Extension } from '@codemirror/state';
import { NOTE_SYNTAX } from '../editor/language.ts';
import type * as modes from './code-modes.ts';
import { codeColours } from './colours.ts';

const ALIASES: Record<keyof typeof modes, string[]> = {
  c: [],
  cpp: ['c++'],
  css: [],
  html: [],
  java: [],
  javascript: ['js'],
  json: [],
  latex: ['tex'],
  python: ['py'],
  r: [],
  shell: ['sh', 'bash'],
  sql: [],
  typescript: ['ts'],
  xml: ['osis'],
  yaml: ['yml'],
};

const codeLanguages = (Object.keys(ALIASES) as (keyof typeof modes)[]).map((name) =>
  LanguageDescription.of({
    name,
    alias: ALIASES[name],
    load: async () => new LanguageSupport(StreamLanguage.define((await import('./code-modes.ts'))[name])),
  }),
);

export const fencedCode = (): Extension => [
  Prec.high(markdown({ base: markdownLanguage, extensions: NOTE_SYNTAX, codeLanguages }).language),
  codeColours,
];
