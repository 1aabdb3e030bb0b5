<!-- @component A note as a finished page. -->
<script lang="ts">
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { passageAddress, referenceFinder } from '#services/notes/references.ts';
  import { renderWithPictures } from '#services/notes/render.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { follow } from './editor/following.ts';
  import './rendered.css';

  const { body }: { body: string } = $props();
  const navigator = useNavigator();

  async function pageOf(text: string): Promise<HTMLElement> {
    const [root, find] = await Promise.all([renderWithPictures(text), referenceFinder()]);
    const nodes = [...root.querySelectorAll(':not(a, a *, code)')].flatMap(({ childNodes }) => [
      ...childNodes,
    ]);
    for (const node of nodes.filter((one) => one instanceof Text)) {
      for (const { from, to, range } of find(node.data).reverse()) {
        node.splitText(to);
        const words = node.splitText(from);
        words.replaceWith(
          Object.assign(document.createElement('a'), {
            href: passageAddress(range),
            textContent: words.data,
          }),
        );
      }
    }
    return root;
  }

  function fill(host: HTMLElement): () => void {
    let isWanted = true;
    const text = body;
    void attempt(() => pageOf(text).then((page) => isWanted && host.replaceChildren(...page.childNodes)));
    return () => (isWanted = false);
  }

  function open(event: MouseEvent & { currentTarget: HTMLElement }): void {
    const address =
      event.target instanceof Element ? event.target.closest('a')?.getAttribute('href') : undefined;
    if (!address) return;
    event.preventDefault();
    event.stopPropagation();
    if (address.startsWith('#fn'))
      event.currentTarget
        .querySelector(`#${CSS.escape(address.slice(1))}`)
        ?.scrollIntoView({ block: 'nearest' });
    else void attempt(() => follow(navigator, address));
  }
</script>

<div class="rendered-note" role="presentation" onclick={open} {@attach fill}></div>
