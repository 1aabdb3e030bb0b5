import { PlaneSearch } from '#core/els/planes.ts';
import { PerturbedSearch, UNMOVED, type Perturbed } from '#core/lab/perturbed.ts';
import { closeness, proximity, sharedTriples, type Proximity, type Referee } from '#core/lab/proximity.ts';
import { MOST_SIMD_LETTERS, simdReferee } from '#core/lab/simd-referee.ts';
import { racePairings } from '#core/lab/statistics.ts';
import { expose } from './bridge.ts';
import refereeUrl from './kernel/build/proximity.wasm?url';
import { instantiate, loadKernel } from './load-kernel.ts';

let planes: PlaneSearch | undefined;
let search: PerturbedSearch;
let referee: Referee | undefined;
/** The words that many others are measured against. */
let kept = new Map<string, Perturbed>();

function keep(words: number[][], expectation?: number): Perturbed[] {
  const keyOf = (word: number[]): string => `${expectation} ${word.join()}`;
  kept = new Map(words.map((word) => [keyOf(word), kept.get(keyOf(word)) ?? search.find(word, expectation)]));
  return words.map((word) => kept.get(keyOf(word)) as Perturbed);
}

export interface Measured {
  occurs: boolean;
  proximities: (Proximity | undefined)[];
}

/** `setText` comes before any call but `race`. */
const api = {
  async setText(codes: Uint16Array, alphabetSize: number): Promise<void> {
    planes ??= new PlaneSearch(await loadKernel());
    planes.setText(codes, alphabetSize);
    search = new PerturbedSearch(planes, codes);
    const instance = codes.length <= MOST_SIMD_LETTERS ? await instantiate(refereeUrl) : undefined;
    referee = instance && simdReferee(instance);
    kept.clear();
  },

  /** Each of `words` against each of `partners`, which stay ready for the next call. */
  measure(
    words: number[][],
    partners: number[][],
    expectation?: number,
  ): { words: Measured[]; partnersOccur: boolean[] } {
    const others = keep(partners, expectation);
    const measured = words.map((word) => {
      const own = search.find(word, expectation);
      return {
        occurs: own[UNMOVED].length > 0,
        proximities: others.map((other) => proximity(own, other, referee)),
      };
    });
    return { words: measured, partnersOccur: others.map((other) => other[UNMOVED].length > 0) };
  },

  /** Ω at each triple at which both words occur. */
  closenesses(words: number[][]): { isUnmoved: boolean; value: number }[] {
    const [a, b] = keep(words);
    const letterCount = (planes as PlaneSearch).letterCount;
    return sharedTriples(a, b).map((triple) => ({
      isUnmoved: triple === UNMOVED,
      value: closeness(a[triple], b[triple]) / letterCount,
    }));
  },

  race: racePairings,
};

export type ProximityApi = typeof api;
expose(api);
