import { untrack } from 'svelte';
import { setLanguageSource, type Language } from '#core/messages.ts';
import { wantedLanguageTag } from '#services/interface-language.svelte.ts';
import { attempt } from '#ui/notices.svelte.ts';

type Areas = Language['areas'];

/** A translation's `opening` holds what the first screen shows. The rest need not hold up the first verse. */
const parts = import.meta.glob<Areas>('./languages/*/{opening,index}.ts', { import: 'default' });

let current = $state.raw<Language>({ tag: 'en', areas: {} });
setLanguageSource(() => current);

export async function loadLanguage(part: 'opening' | 'index'): Promise<void> {
  const tag = wantedLanguageTag();
  const code = tag.slice(0, 2);
  const areas = code === 'en' ? {} : await parts[`./languages/${code}/${part}.ts`]();
  if (tag !== wantedLanguageTag()) return;
  current = { tag, areas };
  Object.assign(document.documentElement, { lang: tag, dir: code === 'he' ? 'rtl' : 'ltr' });
}

/** Keeps the page in the wanted language, from when `firstScreen` is there. Call while the shell starts. */
export function followLanguage(firstScreen: Promise<unknown>): void {
  $effect(() => {
    const isChange = wantedLanguageTag() !== untrack(() => current.tag);
    void attempt(async () => {
      if (!isChange) await firstScreen;
      await loadLanguage('index');
    });
  });
}
