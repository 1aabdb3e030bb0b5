/** CodeMirror runs a regular expression on the page, where it cannot be stopped. So each is first tried in a worker. */
import { getSearchQuery, SearchQuery, setSearchQuery } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { attempt } from '#ui/notices.svelte.ts';

const passed = new WeakSet<SearchQuery>();
/** From the copy that finds nothing to the query that it stands for. */
const held = new WeakMap<SearchQuery, SearchQuery>();

const hold = EditorState.transactionFilter.of((transaction) => {
  const query = transaction.effects.find((effect) => effect.is(setSearchQuery))?.value;
  if (!query?.regexp || !query.valid || passed.has(query)) return transaction;
  const copy = Object.assign(new SearchQuery(query), { valid: false });
  held.set(copy, query);
  return [transaction, { effects: setSearchQuery.of(copy) }];
});

const trial = ViewPlugin.define((view) => {
  let controller = new AbortController();
  async function test(query: SearchQuery, signal: AbortSignal): Promise<void> {
    const { findText } = await import('#services/writing/find.ts');
    const asked = {
      find: query.search,
      replacement: '',
      isPattern: true,
      matchesCase: query.caseSensitive,
      wholeWords: false,
    };
    await findText([view.state.doc.toString()], { ...asked, isTrial: true }, signal);
    passed.add(query);
    view.dispatch({ effects: setSearchQuery.of(query) });
  }
  return {
    update({ state, startState }: ViewUpdate): void {
      if (getSearchQuery(state) === getSearchQuery(startState)) return;
      controller.abort();
      const { signal } = (controller = new AbortController());
      const query = held.get(getSearchQuery(state));
      if (query) void attempt(() => test(query, signal));
    },
    destroy: () => controller.abort(),
  };
});

export const patternGuard: Extension = [hold, trial];
