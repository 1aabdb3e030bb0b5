import { library } from '../library.svelte.ts';

type Calls = { [name: string]: ((...args: never[]) => unknown) | Calls };

/** The public calls. Each lives in the file of its name in calls/, and loads when it is first called. */
const files = import.meta.glob<(...args: unknown[]) => unknown>('./calls/**/*.ts', { import: 'default' });

/** Makes `window.lectern`. A folder in calls/ becomes an object, as in `lectern.notes.list`. */
export function scriptingInterface(ready: Promise<void>): Calls & { ready: Promise<void> } {
  const calls: Calls = {};
  for (const [file, load] of Object.entries(files)) {
    const names = file.slice('./calls/'.length, -'.ts'.length).split('/').map(camelCase);
    const owner = names.slice(0, -1).reduce((parent, name) => (parent[name] ??= {}) as Calls, calls);
    let call: ((...args: unknown[]) => unknown) | undefined;
    owner[names[names.length - 1]] = async (...args: unknown[]) => {
      // If the first opening failed for want of a connection, a later call may succeed.
      await ready.catch(() => library.open());
      call ??= await load();
      return call(...args);
    };
  }
  return Object.assign(calls, { ready });
}

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
