// One small hymn, written for these tests, in each format.
export const STANZAS = [
  { label: 'v1', lines: ['Morning has a café light,', 'Evening has a star.'] },
  { label: 'c', lines: ['Sing it, sing it all.'] },
  { label: 'v2', lines: ['Rivers run by day and night,', 'Hills are where they are.'] },
];

export const ABC = `%OHSCRIP Jn 3:16, Ps 23
%OHTOPICS {Morning [1]}, {God, Mercy of}
%OHMETRICAL 7 5
X:1
T:Morning
C:Music: 'Dawn' Lectern, 2000.
M:4/4
L:1/4
Q:1/4=120
V:1
V:2 clef=bass
K:G
[V:1] G A B/c/ d | e d ^c2 | d c B A | G4 |
w: 1.~Morn- ing has * a ca- fé light, Eve- ning has a star.
w: 2.~Riv- ers run * by day and night, Hills are where they are.
[V:2] G,4 | A,4 | D,4 | G,4 |
[V:1] B B A A | G4 |]
w: Sing it, sing it all.
[V:2] D,4 | G,4 |]
`;

/** Its refrain lasts two minutes, so the tune is still playing however slowly a test runs. */
export const LINGERING_ABC = ABC.replace('[V:1] B B', '[V:1] [Q:1/4=4] B B');

const [first, refrain, second] = STANZAS.map(({ lines }) => lines);
const plain = `Morning\n\n1. ${first.join('\n')}\n\nRefrain\n${refrain}\n\n2. ${second.join('\n')}\n`;

export const HYMN_FILES = {
  'a.abc': ABC,
  'lyrics.xml': `<song xmlns="http://openlyrics.info/namespace/2009/song"><properties><titles><title>Morning</title></titles></properties><lyrics><verse name="v1"><lines>Mor<chord root="G"/>ning has\n a café light,<comment>softly</comment></lines><lines>${first[1]}</lines></verse><verse name="c"><lines>${refrain}</lines></verse><verse name="v2"><lines>${second.join('<br/>')}</lines></verse></lyrics></song>`,
  opensong: `<song><title>Morning</title><lyrics>[V1]\n.G  C\n;remark\n Mor__ning has a café light,\n ${first[1]}\n[C]\n ${refrain}\n[V2]\n ${second.join('\n ')}</lyrics></song>`,
  'a.cho': `# remark\n{title: Morning}\n[G]${first.join('\n')}\n\n{soc}\n${refrain}\n{eoc}\n\n${second.join('\n')}\n{chorus}\n`,
  'a.txt': plain,
  'a.rtf': `{\\rtf1\\ansi ${plain.replace('é', "\\'e9").replaceAll('\n', '\\par\n')}}`,
};
