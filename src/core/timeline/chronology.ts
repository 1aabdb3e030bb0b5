/** Years are counted from Adam's creation, by adding up the text's own numbers. */
import { FATHERS, FIGURES, JUDGES, KINGS, SONS_OF_SHEM, type Figure } from './facts.ts';

export interface TimelineItem {
  /** A key of `timelineNames`. */
  id: string;
  kind: 'life' | 'rule' | 'event';
  from: number;
  to: number;
  /** OSIS verses in KJV numbering, on which its years rest. */
  verses: string[];
  /** The text's numbers alone do not place it. */
  isTraditional: boolean;
}

/** Two places where the numbers can be read in two ways. */
export interface Reckoning {
  /** Abraham leaves Haran at Terah's death (Acts 7:4), and so is born 60 years later than Gen 11:26 suggests. */
  afterTerah?: boolean;
  /** The 430 years run from Abraham's call (Gal 3:17), not from Jacob's coming to Egypt. */
  fromCall?: boolean;
}

export function chronology({ afterTerah, fromCall }: Reckoning = {}): TimelineItem[] {
  const items: TimelineItem[] = [];
  const f = FIGURES;
  const add = (
    id: string,
    kind: TimelineItem['kind'],
    from: number,
    years: number,
    sources: (Figure | string)[],
    isTraditional = false,
  ): number => {
    const verses = [...new Set(sources.map((source) => (typeof source === 'string' ? source : source[1])))];
    items.push({ id, kind, from, to: from + years, verses, isTraditional });
    return from;
  };
  const life = (id: string, born: number, length: Figure, ...more: (Figure | string)[]): number =>
    add(id, 'life', born, length[0], [...more, length]);
  const event = (id: string, year: number, ...sources: (Figure | string)[]): number =>
    add(id, 'event', year, 0, sources);
  const descend = (fathers: typeof FATHERS, start: number): number =>
    Object.entries(fathers).reduce(
      (born, [id, [age, rest]]) => add(id, 'life', born, age[0] + rest[0], [age, rest]) + age[0],
      start,
    );
  const succeed = (rulers: typeof KINGS, start: number, isTraditional: boolean): number =>
    Object.entries(rulers).reduce(
      (year, [id, length]) => add(id, 'rule', year, length[0], [length], isTraditional) + length[0],
      start,
    );
  const startOf = (name: string): number => items.find(({ id }) => id === name)?.from ?? NaN;

  const noah = life('Noah', descend(FATHERS, 0), f.noah);
  const flood = event('flood', noah + f.noahAtFlood[0], f.noahAtFlood);
  const terah = life(
    'Terah',
    descend(SONS_OF_SHEM, flood + f.afterFlood[0] - SONS_OF_SHEM.Shem[0][0]),
    f.terah,
  );
  add('babel', 'event', startOf('Peleg'), 0, ['Gen.11.9', 'Gen.10.25'], true);

  const abraham = afterTerah
    ? life('Abraham', terah + f.terah[0] - f.call[0], f.abraham, 'Acts.7.4', f.call)
    : life('Abraham', terah + f.terahAtBirth[0], f.abraham, f.terahAtBirth);
  const call = event('call', abraham + f.call[0], f.call);
  life('Ishmael', abraham + f.ishmaelBorn[0], f.ishmael, f.ishmaelBorn);
  const isaac = life('Isaac', abraham + f.isaacBorn[0], f.isaac, f.isaacBorn);
  life('Sarah', isaac - f.sarahAtBirth[0], f.sarah, f.sarahAtBirth);
  const egypt = event(
    'egypt',
    life('Jacob', isaac + f.jacobBorn[0], f.jacob, f.jacobBorn) + f.jacobInEgypt[0],
    f.jacobInEgypt,
  );
  life(
    'Joseph',
    egypt - f.famine[0] - f.plenty[0] - f.josephRaised[0],
    f.joseph,
    f.josephRaised,
    f.plenty,
    f.famine,
  );

  const exodus = event(
    'exodus',
    (fromCall ? call : egypt) + f.sojourn[0],
    f.sojourn,
    ...(fromCall ? ['Gal.3.17'] : []),
  );
  life('Aaron', exodus - f.aaronAtExodus[0], f.aaron, f.aaronAtExodus);
  life('Moses', exodus - f.mosesAtExodus[0], f.moses, f.mosesAtExodus);
  // Joshua is taken to be as old as Caleb, and the judges to follow each other from the crossing.
  add('Joshua', 'life', exodus + 1 - f.calebAtKadesh[0], f.joshua[0], [f.joshua, f.calebAtKadesh], true);
  succeed(JUDGES, event('jordan', exodus + f.wilderness[0], 'Josh.4.19', f.wilderness), true);

  // The 480th year is 479 years on, and Solomon's fourth is three.
  const solomon = event('temple', exodus + f.temple[0] - 1, f.temple) - 3;
  const saul = add(
    'Saul',
    'rule',
    add('David', 'rule', solomon - f.david[0], f.david[0], [f.david]) - f.saul[0],
    f.saul[0],
    [f.saul],
  );
  add('Eli', 'rule', saul - f.arkAway[0] - f.eli[0], f.eli[0], [f.eli, f.arkAway], true);
  add('Samson', 'rule', saul - f.samson[0], f.samson[0], [f.samson], true);
  event('jerusalem', succeed(KINGS, solomon, false), '2Kgs.25.2', '2Kgs.25.9');
  event('division', startOf('Rehoboam'), '1Kgs.12.19');
  event('samaria', startOf('Hezekiah') + 5, '2Kgs.18.10');
  const exile = add('exile', 'rule', startOf('Jehoiakim') + 3, f.exile[0], ['Jer.25.1', f.exile], true);
  add('return', 'event', exile + f.exile[0], 0, ['Ezra.1.1', 'Jer.29.10'], true);
  return items.sort((a, b) => a.from - b.from);
}
