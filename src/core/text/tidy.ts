const PAGE_NUMBER =
  /^(?:[-–—] ?)?(?:(?:page|seite|pagina|página|p\.) )?\d{1,4}(?: ?(?:\/|of|von|de|di|van) ?\d{1,4})?(?: ?[-–—])?$/i;
const SENTENCE_END = /[.!?:…׃]["'”’»)\]]*\d{0,3}$/;
const OPENS_ITEM = /^(?:\d{1,4}[.)]|[•●▪*–-]) /;

/** Short lines that stand beside a page number three times or more, alike but for their digits. */
function runningHeads(lines: string[]): (line: string) => boolean {
  const shape = (line: string): string => line.replace(/\d+/g, '#');
  const counts = new Map<string, number>();
  lines.filter(Boolean).forEach((line, index, all) => {
    const isBeside = [all[index - 1], all[index + 1]].some((other: string | undefined) =>
      PAGE_NUMBER.test(other ?? ''),
    );
    if (isBeside && line.length < 80 && !SENTENCE_END.test(line))
      counts.set(shape(line), (counts.get(shape(line)) ?? 0) + 1);
  });
  return (line) => (counts.get(shape(line)) ?? 0) >= 3;
}

/**
 * Mends text copied from a PDF: joins its lines into paragraphs and its hyphenated words, spells out ligatures,
 * and drops page numbers and running heads.
 */
export function tidy(text: string): string {
  const all = text
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .split(/\r\n?|[\n\f]/)
    .map((line) => line.replace(/[ \t]+/g, ' ').trim());
  const isRunningHead = runningHeads(all);
  const lines = all.filter((line) => !PAGE_NUMBER.test(line) && !isRunningHead(line));
  const lengths = lines
    .map(({ length }) => length)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const width = lengths[Math.floor(lengths.length * 0.8)];
  const compounds = new Set(text.toLowerCase().match(/(?<!\p{L})\p{L}+-\p{L}+/gu));

  const pieces: string[] = [];
  let [last, afterGap] = ['', false];
  for (const line of lines) {
    if (!line) {
      afterGap = true;
      continue;
    }
    const goesOn = /^\p{Ll}/u.test(line);
    const [ends, isShort] = [SENTENCE_END.test(last), last.length < width * 0.75];
    const broken = /(\p{L}+)[-\u2010\u00ad]$/u.exec(last.slice(-60))?.[1];
    if (broken && !OPENS_ITEM.test(line)) {
      const isCompound = !goesOn || compounds.has(`${broken}-${/^\p{L}*/u.exec(line)?.[0]}`.toLowerCase());
      if (!isCompound) pieces[pieces.length - 1] = last.slice(0, -1);
    } else if (last) {
      const parts = (OPENS_ITEM.test(line) && (ends || isShort)) || ((afterGap || isShort) && !goesOn);
      pieces.push(parts ? '\n\n' : ' ');
    }
    pieces.push(line);
    [last, afterGap] = [line, false];
  }
  return pieces.join('').replaceAll('\u00ad', '');
}
