import { expect, open } from './app.ts';
import { englishMessages } from './messages.ts';

export const translationOf = async (tag) => (await import(`../../src/app/languages/${tag}/index.ts`)).default;

export async function speak(page, tag) {
  await open(page, '#/settings');
  await page.locator('main select').selectOption(tag);
  await expect(page.locator('html')).toHaveAttribute('lang', new RegExp(`^${tag}`));
}

const texts = (areas) => Object.values(areas).flatMap(Object.values);

/** Gives a check that lists the English messages on a page that should be in `tag`. `own` are the user's words. */
export async function leftoverCheck(tag, own) {
  const allowed = new Set([...own, ...texts(tag === 'en' ? englishMessages() : await translationOf(tag))]);
  const english = new Set(texts(englishMessages()).filter((text) => !allowed.has(text)));
  return async (page) => {
    // What carries a language of its own is not the interface's.
    const words = await page.evaluate(() =>
      [...document.querySelectorAll('body *:not(noscript, body [lang], body [lang] *)')].flatMap(
        (element) => [
          ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name)),
          ...[...element.childNodes].map((node) => node.nodeType === 3 && node.data.trim()),
        ],
      ),
    );
    return [...new Set(words)].filter((one) => english.has(one));
  };
}
