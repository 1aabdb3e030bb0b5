/** Hebrew. The translation is model-made. */
import type { Catalogue } from '../../messages/catalogue.ts';
import backup from './backup.ts';
import concordance from './concordance.ts';
import hymns from './hymns.ts';
import importing from './import.ts';
import laboratory from './laboratory.ts';
import letters from './letters.ts';
import library from './library.ts';
import notes from './notes.ts';
import numbers from './numbers.ts';
import opening from './opening.ts';
import projector from './projector.ts';
import reader from './reader.ts';
import search from './search.ts';
import shell from './shell.ts';
import synopsis from './synopsis.ts';
import writing from './writing.ts';
import writingCommands from './writing-commands.ts';

export default {
  ...backup,
  ...concordance,
  ...hymns,
  ...importing,
  ...laboratory,
  ...letters,
  ...library,
  ...notes,
  ...numbers,
  ...opening,
  ...projector,
  ...reader,
  ...search,
  ...shell,
  ...synopsis,
  ...writing,
  ...writingCommands,
} satisfies Catalogue;
