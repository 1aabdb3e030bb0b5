import type { JobControl } from '#core/job.ts';
import type { TextInfo } from '#core/text/types.ts';
import {
  isTextParcel,
  readFiles,
  type Corrections,
  type GivenFile,
  type Parcel,
  type Reading,
} from '#services/importing/index.ts';

/** What the user can correct without the file being read again. */
export type Relabelling = Partial<
  Pick<TextInfo, 'title' | 'abbreviation' | 'versification' | 'translationOf'>
>;

/** An import between reading and keeping: the files, and what the user has said about them. */
export class Draft {
  /** All three are by the name of a reading. */
  corrections = $state.raw<Partial<Record<string, Corrections>>>({});
  labels = $state.raw<Partial<Record<string, Relabelling>>>({});
  leftOut = $state<Partial<Record<string, boolean>>>({});

  constructor(private readonly files: GivenFile[]) {}

  read(control: JobControl): Promise<Reading[]> {
    return readFiles(this.files, this.corrections, control);
  }

  correct(name: string, change: Corrections): void {
    this.corrections = { ...this.corrections, [name]: { ...this.corrections[name], ...change } };
  }

  relabel(name: string, change: Relabelling): void {
    this.labels = { ...this.labels, [name]: { ...this.labels[name], ...change } };
  }

  /** What is to be kept. A field that the user has emptied keeps what the file said. */
  parcels(readings: Reading[]): Parcel[] {
    return readings
      .filter(({ name }) => !this.leftOut[name])
      .flatMap(({ name, parcels }) =>
        parcels.flatMap((parcel) => {
          if (!isTextParcel(parcel)) return [parcel];
          const given = Object.entries(this.labels[name] ?? {}).filter(([, value]) => value.trim());
          const info = { ...parcel.info, ...Object.fromEntries(given) };
          if (info.kind === 'document') info.books = [{ ...info.books[0], title: info.title }];
          return parcel.count ? [{ ...parcel, info }] : [];
        }),
      );
  }
}
