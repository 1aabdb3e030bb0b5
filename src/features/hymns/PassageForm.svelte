<!-- @component Chooses a text and a passage, and keeps them in the address. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TextInfo } from '#core/text/types.ts';
  import { changeAddress, type Route } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { formatReference, parseOsis } from '#services/references.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import { playerMessages as m } from './messages.ts';

  interface Props {
    route: Route;
    texts: readonly TextInfo[];
    text: TextInfo;
    passage: string;
    error?: string;
    children?: Snippet;
  }

  const { route, texts, text, passage, error, children }: Props = $props();
  const navigator = useNavigator();
  let typed = $derived.by(() => {
    const reference = passage.includes('.') ? parseOsis(passage) : undefined;
    return reference ? formatReference(reference) : passage;
  });

  function onsubmit(event: Event): void {
    event.preventDefault();
    navigator.go(changeAddress(route, { ref: typed }));
  }
</script>

<form class="grid" {onsubmit}>
  <TextSelect {texts} bind:value={() => text.id, (id) => navigator.go(changeAddress(route, { text: id }))} />
  <TextField label={m.passage} dir="auto" enterkeyhint="go" bind:value={typed} onchange={onsubmit} />
  {@render children?.()}
</form>
{#if error}<p class="error" role="alert">{error}</p>{/if}
