import { defineMessages } from '../messages.ts';

/** Each figure that the timeline takes from the text, and the verse that has it in the KJV. */
export type Figure = [years: number, verse: string];

/** Each one's age when the next was born, and the years he lived after. */
// prettier-ignore
export const FATHERS: Record<string, [Figure, Figure]> = {
  Adam: [[130, 'Gen.5.3'], [800, 'Gen.5.4']], Seth: [[105, 'Gen.5.6'], [807, 'Gen.5.7']],
  Enos: [[90, 'Gen.5.9'], [815, 'Gen.5.10']], Cainan: [[70, 'Gen.5.12'], [840, 'Gen.5.13']],
  Mahalaleel: [[65, 'Gen.5.15'], [830, 'Gen.5.16']], Jared: [[162, 'Gen.5.18'], [800, 'Gen.5.19']],
  Enoch: [[65, 'Gen.5.21'], [300, 'Gen.5.22']], Methuselah: [[187, 'Gen.5.25'], [782, 'Gen.5.26']],
  Lamech: [[182, 'Gen.5.28'], [595, 'Gen.5.30']],
};
// prettier-ignore
export const SONS_OF_SHEM: Record<string, [Figure, Figure]> = {
  Shem: [[100, 'Gen.11.10'], [500, 'Gen.11.11']], Arphaxad: [[35, 'Gen.11.12'], [403, 'Gen.11.13']],
  Salah: [[30, 'Gen.11.14'], [403, 'Gen.11.15']], Eber: [[34, 'Gen.11.16'], [430, 'Gen.11.17']],
  Peleg: [[30, 'Gen.11.18'], [209, 'Gen.11.19']], Reu: [[32, 'Gen.11.20'], [207, 'Gen.11.21']],
  Serug: [[30, 'Gen.11.22'], [200, 'Gen.11.23']], Nahor: [[29, 'Gen.11.24'], [119, 'Gen.11.25']],
};
/** The judges before Jephthah, and the oppressions between them. */
// prettier-ignore
export const JUDGES: Record<string, Figure> = {
  Cushan: [8, 'Judg.3.8'], Othniel: [40, 'Judg.3.11'], Eglon: [18, 'Judg.3.14'], Ehud: [80, 'Judg.3.30'],
  Jabin: [20, 'Judg.4.3'], Deborah: [40, 'Judg.5.31'], Midian: [7, 'Judg.6.1'], Gideon: [40, 'Judg.8.28'],
  Abimelech: [3, 'Judg.9.22'], Tola: [23, 'Judg.10.2'], Jair: [22, 'Judg.10.3'], Jephthah: [6, 'Judg.12.7'],
  Ibzan: [7, 'Judg.12.9'], Elon: [10, 'Judg.12.11'], Abdon: [8, 'Judg.12.14'],
};
/** Reigns of three months count as none. */
// prettier-ignore
export const KINGS: Record<string, Figure> = {
  Solomon: [40, '1Kgs.11.42'], Rehoboam: [17, '1Kgs.14.21'], Abijam: [3, '1Kgs.15.2'], Asa: [41, '1Kgs.15.10'],
  Jehoshaphat: [25, '1Kgs.22.42'], Jehoram: [8, '2Kgs.8.17'], Ahaziah: [1, '2Kgs.8.26'], Athaliah: [6, '2Kgs.11.3'],
  Joash: [40, '2Kgs.12.1'], Amaziah: [29, '2Kgs.14.2'], Uzziah: [52, '2Kgs.15.2'], Jotham: [16, '2Kgs.15.33'],
  Ahaz: [16, '2Kgs.16.2'], Hezekiah: [29, '2Kgs.18.2'], Manasseh: [55, '2Kgs.21.1'], Amon: [2, '2Kgs.21.19'],
  Josiah: [31, '2Kgs.22.1'], Jehoahaz: [0, '2Kgs.23.31'], Jehoiakim: [11, '2Kgs.23.36'],
  Jehoiachin: [0, '2Kgs.24.8'], Zedekiah: [11, '2Kgs.24.18'],
};
// prettier-ignore
export const FIGURES = {
  noahAtFlood: [600, 'Gen.7.6'], noah: [950, 'Gen.9.29'], afterFlood: [2, 'Gen.11.10'], terahAtBirth: [70, 'Gen.11.26'],
  terah: [205, 'Gen.11.32'], call: [75, 'Gen.12.4'], ishmaelBorn: [86, 'Gen.16.16'], ishmael: [137, 'Gen.25.17'],
  sarahAtBirth: [90, 'Gen.17.17'], sarah: [127, 'Gen.23.1'], isaacBorn: [100, 'Gen.21.5'], abraham: [175, 'Gen.25.7'],
  jacobBorn: [60, 'Gen.25.26'], isaac: [180, 'Gen.35.28'], jacobInEgypt: [130, 'Gen.47.9'], jacob: [147, 'Gen.47.28'],
  josephRaised: [30, 'Gen.41.46'], plenty: [7, 'Gen.41.53'], famine: [2, 'Gen.45.6'], joseph: [110, 'Gen.50.26'],
  sojourn: [430, 'Exod.12.40'], mosesAtExodus: [80, 'Exod.7.7'], moses: [120, 'Deut.34.7'], aaronAtExodus: [83, 'Exod.7.7'],
  aaron: [123, 'Num.33.39'], wilderness: [40, 'Josh.5.6'], joshua: [110, 'Josh.24.29'], calebAtKadesh: [40, 'Josh.14.7'],
  samson: [20, 'Judg.16.31'], eli: [40, '1Sam.4.18'], arkAway: [20, '1Sam.7.2'], saul: [40, 'Acts.13.21'],
  david: [40, '2Sam.5.4'], temple: [480, '1Kgs.6.1'], exile: [70, 'Jer.25.11'],
} satisfies Record<string, Figure>;

const OTHERS =
  'Noah Terah Abraham Sarah Ishmael Isaac Jacob Joseph Moses Aaron Joshua Samson Eli Saul David'.split(' ');
const people = [...OTHERS, ...Object.keys({ ...FATHERS, ...SONS_OF_SHEM, ...JUDGES, ...KINGS })];

export const timelineNames = defineMessages<Record<string, string>>('timelineNames', {
  ...Object.fromEntries(people.map((name) => [name, name])),
  Cushan: 'Under Cushan',
  Eglon: 'Under Moab',
  Jabin: 'Under Jabin',
  Midian: 'Under Midian',
  flood: 'The flood',
  babel: 'Babel',
  call: 'Abraham leaves Haran',
  egypt: 'Jacob comes to Egypt',
  exodus: 'The exodus',
  jordan: 'The Jordan is crossed',
  temple: 'The temple is begun',
  division: 'The kingdom divides',
  samaria: 'Samaria falls',
  jerusalem: 'Jerusalem falls',
  exile: 'Seventy years under Babylon',
  return: 'The return from exile',
});
