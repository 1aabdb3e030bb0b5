import { mount } from 'svelte';
import { acceptDrops } from '#services/drops.svelte.ts';
import { installation } from '#services/installation.svelte.ts';
import { library } from '#services/library.svelte.ts';
import { page } from '#services/navigation.svelte.ts';
import { offline } from '#services/offline.svelte.ts';
import { packsAreIdle } from '#services/packs.ts';
import { loadPreferences } from '#services/preferences.svelte.ts';
import { scriptingInterface } from '#services/scripting/index.ts';
import { updates } from '#services/updates.svelte.ts';
import '#ui/styles/base.css';
import { loadLanguage } from './language.svelte.ts';
import Root from './Root.svelte';
import { screenNamed } from './screens.ts';

const preferences = loadPreferences();
// Without its translation the app still opens, in English.
const language = preferences
  .then(() => loadLanguage(screenNamed(page.route.screen)?.name === 'read' ? 'opening' : 'index'))
  .catch(console.warn);
const ready = Promise.all([language, library.open()]).then(() => undefined);
const firstScreen = ready.then(packsAreIdle, packsAreIdle);
Object.assign(window, { lectern: scriptingInterface(ready) });

void language.then(() => mount(Root, { target: document.body, props: { ready, firstScreen } }));

acceptDrops();
updates.watch();

function saveForOffline(): void {
  if (library.texts.some(({ kind, origin }) => kind !== 'bible' && !origin))
    void import('#services/importing/text-citations.ts').then(({ indexHostedTexts }) => indexHostedTexts());
  void installation.registerServiceWorker();
  void offline.save();
}

// The first screen has the connection and the processor to itself. Safari cannot tell when it is idle.
void firstScreen.then(() => {
  if ('requestIdleCallback' in window) requestIdleCallback(saveForOffline, { timeout: 2000 });
  else saveForOffline();
});
