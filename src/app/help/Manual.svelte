<script lang="ts">
  import { tick } from 'svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { languageTag } from '#ui/language.ts';
  import { anchorOf, MANUAL_PAGES, renderPage } from './manual.ts';
  import { helpMessages as m } from './messages.ts';

  let { page }: { page: string } = $props();

  async function follow(event: MouseEvent, article: HTMLElement): Promise<void> {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    const [file, anchor] = href.split('#');
    if (file) page = file.slice(0, -'.md'.length);
    await tick();
    const heading = [...article.querySelectorAll('h2, h3')].find(
      (one) => anchorOf(one.textContent) === anchor,
    );
    article.focus({ preventScroll: true });
    (heading ?? article.parentElement)?.scrollIntoView();
  }

  function show(article: HTMLElement): void {
    article.replaceChildren(...renderPage(page).childNodes);
    article.onclick = (event) => follow(event, article);
  }
</script>

<SelectField
  label={m.page}
  hint={languageTag().startsWith('en') ? undefined : m.inEnglish}
  options={MANUAL_PAGES}
  bind:value={page}
/>
<article lang="en" dir="ltr" tabindex="-1" {@attach show}></article>

<style>
  article {
    outline: 0;
    overflow-wrap: break-word;
  }
  article :global {
    :is(p, ul, ol, pre, table) {
      margin-block: 0 0.8em;
    }
    :is(h2, h3) {
      margin-block: 1.1em 0.4em;
    }
    :is(pre, table) {
      display: block;
      overflow-x: auto;
      border-collapse: collapse;
    }
    :is(th, td) {
      padding: 5px 14px 5px 0;
      border-bottom: 1px solid var(--line);
      text-align: start;
      vertical-align: top;
    }
    code {
      font-size: 0.88em;
    }
  }
</style>
