import { experimentReport, readExperimentFile } from '#services/lab/experiment-report.ts';
import { numberField, rangeField, textField } from '#ui/tools/fields.ts';
import type { Tool } from '#ui/tools/tool.ts';
import { labToolMessages as m } from './messages.ts';
import { labScreenMessages } from './screen.ts';

const FESTIVALS = [
  'חג הפסח, חג המצות; 15 Nisan',
  'שבועות, חג הקציר; 6 Sivan',
  'ראש השנה, יום תרועה; 1 Tishri',
  'יום כפור, הכפורים; 10 Tishri',
  'סוכות, חג האסיף; 15 Tishri',
  'חנוכה, חג האורים; 25 Kislev',
  'פורים, יום מרדכי; 14 Adar',
].join('\n');

export const experimentTools = (): Tool[] => [
  {
    name: 'experiment',
    label: labScreenMessages.experiment,
    intro: m.experimentIntro,
    run: experimentReport,
    fields: () => [
      {
        name: 'rows',
        label: m.rows,
        kind: 'area',
        hint: m.rowsHint,
        required: true,
        readFile: readExperimentFile,
      },
      textField('koren'),
      { ...rangeField(), initial: 'Gen' },
      numberField('permutations', m.permutations, 1_000_000),
      numberField('seed', m.seed, 1),
    ],
    examples: [
      { sample: 'חנוכה, פורים…', description: m.festivalsExample, params: { rows: FESTIVALS, range: 'Gen' } },
    ],
  },
];
