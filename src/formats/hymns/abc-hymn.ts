/** The hymns of an ABC file, with what the Open Hymnal says of them in its `%OH` lines. */
import { makeHymn, usualMetre, type Hymn, type Stanza } from '#core/hymns/hymn.ts';
import { blocksOf, settleBlocks, tidyLine, writeWords } from '#core/hymns/plain-words.ts';
import { stanzasOf } from '#core/hymns/underlay.ts';
import { musicProblems } from '#core/music/problems.ts';
import { Problem } from '#core/problem.ts';
import { abcText, withoutComment } from '../music/abc-words.ts';
import { readAbc } from '../music/read-abc.ts';

const valuesOf = (abc: string, field: string): string[] =>
  Array.from(abc.matchAll(new RegExp(`^${field}(.*)$`, 'gm')), ([, value]) =>
    tidyLine(abcText(withoutComment(value))),
  );

/** `Newton, John (1725-1807)` is John Newton. */
const people = (lists: string[]): string[] =>
  lists
    .flatMap((list) => list.split(';'))
    .map((name) => tidyLine(name.replace(/\(.*?\)/g, '').replace(/^([^,]+),([^,]+)$/, '$2 $1')))
    .filter((name) => name && !/^(none|unknown|composite)$/i.test(name));

/** Stanzas that are printed after the music. Text that is not numbered there is a remark. */
function laterStanzas(tune: string): Stanza[] {
  const texts = Array.from(tune.matchAll(/^%%begintext.*\n([^]*?)^%%endtext/gm), ([, text]) =>
    abcText(text.replace(/^%%|\\t/gm, ' ')),
  );
  return [
    ...blocksOf(valuesOf(tune, 'W:').join('\n')),
    ...texts.flatMap(blocksOf).filter(({ label }) => label),
  ];
}

function sungStanzas(tune: string, metre: string, warn: (problem: Problem) => void): Stanza[] {
  try {
    const { score, warnings } = readAbc(tune);
    if (!score.voices.length) warn(musicProblems.noNotes());
    else if (warnings.length) warn(musicProblems.abcFault(warnings[0]));
    if (score.voices.length) return stanzasOf(score, metre);
  } catch (error) {
    warn(error instanceof Problem ? error : musicProblems.badAbc());
  }
  const lines = valuesOf(tune, 'w:').map((line) =>
    tidyLine(line.replace(/-[\s*_-]*|[*_|]/g, '').replaceAll('~', ' ')),
  );
  return lines.length ? [{ label: 'v1', lines }] : [];
}

function readTune(preamble: string, tune: string, warn: (problem: Problem) => void): Hymn {
  const noted = (name: string): string[] =>
    [tune, preamble].map((text) => valuesOf(text, `%OH${name}\\b`)).find(({ length }) => length) ?? [];
  const credits = valuesOf(tune, 'C:');
  const credited = (role: string): string[] =>
    credits.flatMap(
      (line) =>
        new RegExp(`${role}:\\s*(?:'[^']*')?(.*?)(?:, (?:c\\. )?\\d|\\s(?:Music|Setting):|$)`, 'i')
          .exec(line)?.[1]
          .trim() || [],
    );
  const either = (...lists: string[][]): string[] => lists.find(({ length }) => length) ?? [];
  const metre = usualMetre(noted('METRICAL').join(' '));
  const sung = sungStanzas(tune, metre, warn);
  // Words that are written out in full after the music keep their own lines.
  const later = laterStanzas(tune);
  const start = ({ lines }: Stanza): string =>
    lines.join('').replace(/\P{L}/gu, '').slice(0, 40).toLowerCase();
  const rank = ({ label }: Stanza): number => Number(label.slice(1));
  const { stanzas } = settleBlocks([
    ...sung.filter((one) => !later.some((other) => start(other) === start(one))),
    ...later,
  ]);
  const verses = stanzas.filter(({ label }) => label.startsWith('v')).sort((a, b) => rank(a) - rank(b));
  const topics = Array.from(
    noted('TOPICS')
      .join()
      .matchAll(/\{([^}[]*)/g),
    ([, topic]) => tidyLine(topic.replace(/\(see.*/, '')),
  );
  return makeHymn({
    title: valuesOf(tune, 'T:').at(0) ?? '',
    book: valuesOf(tune, 'B:').at(0) ?? (preamble.includes('Open Hymnal') ? 'Open Hymnal' : ''),
    authors: either(people([...noted('AUTHOR'), ...noted('TRANSLATOR')]), credited('Words')),
    composers: either(
      people(noted('COMPOSER')),
      credited('Music'),
      credits.filter((line) => !line.includes(':')),
    ),
    tune:
      /(?:Music|Setting)[^:]*:\s*['"](.+?)['"](?=[\s,.]|$)/.exec(
        credits
          .filter((line) => line.includes('Music'))
          .join(' ')
          .replace(/Setting:\s*".*/, ''),
      )?.[1] ?? '',
    themes: [...new Set(topics)].filter(Boolean),
    scripture: noted('SCRIP').join(', '),
    copyright: credits.flatMap((line) => /copyright:\s*(.*)/i.exec(line)?.[1] ?? []).join(' '),
    metre,
    stanzas: stanzas.map((stanza) => (stanza.label.startsWith('v') ? (verses.shift() ?? stanza) : stanza)),
    abc: preamble.replace(/^(?![LMU]:).*\n?/gm, '') + `${tune.trimEnd()}\n`,
  });
}

export function readAbcHymns(text: string, warn: (problem: Problem) => void): Hymn[] {
  const pieces = text.replace(/^[ \t]+|[ \t]+$/gm, '').split(/^(?=X:)/m);
  const preamble = pieces.length > 1 && !pieces[0].startsWith('X:') ? (pieces.shift() ?? '') : '';
  return pieces.map((tune) => readTune(preamble, tune, warn));
}

/** `music` is a tune in ABC. Its heading and its words in full are written anew from the hymn. */
export function writeAbcHymn(hymn: Hymn, music: string): string {
  const field = (name: string, value: string): string[] =>
    value ? [name + tidyLine(value).replaceAll('%', '\\%')] : [];
  return `${[
    '%abc-2.1',
    'X:1',
    ...field('T:', hymn.title),
    ...field('B:', hymn.book),
    ...field('C:Words: ', hymn.authors.join('; ')),
    ...field('C:Music: ', `${hymn.tune && `'${hymn.tune}' `}${hymn.composers.join('; ')}`),
    ...field('C:copyright: ', hymn.copyright),
    ...field('%OHAUTHOR ', hymn.authors.join(';')),
    ...field('%OHCOMPOSER ', hymn.composers.join(';')),
    ...field('%OHSCRIP ', hymn.scripture),
    ...field('%OHTOPICS ', hymn.themes.map((theme) => `{${theme}}`).join(', ')),
    ...field('%OHMETRICAL ', hymn.metre),
    music
      .replace(/^X:.*\n/m, '')
      .replace(/![se]intro!/g, '')
      .trim(),
    ...writeWords(hymn.stanzas)
      .split('\n')
      .map(
        (line) =>
          `W:${line
            .replace(/^\[v(\d+)\]$/, '$1.')
            .replace(/^\[c\]$/, 'Refrain')
            .replaceAll('%', '\\%')}`,
      ),
  ].join('\n')}\n`;
}
