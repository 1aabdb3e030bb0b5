<script lang="ts">
  import { makeAddress } from '#services/addresses.ts';
  import { copyText, DOCUMENT_BOOK, writeText } from '#services/editions.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { ALL_BOOKS, bookName } from '#services/references.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextArea from '#ui/fields/TextArea.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import { holdingMessages as words } from '#ui/holdings.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { editionMessages as m } from './messages.ts';

  const { copy }: { copy: string } = $props();
  const navigator = useNavigator();
  // In two steps each, so that a change elsewhere in the library does not undo what the user has entered.
  const usualBase = $derived((library.find(copy) ?? library.defaultText).id);
  let base = $derived(usualBase);
  const usualTitle = $derived(m.copyOf(library.text(base).title));
  let copyTitle = $derived(usualTitle);
  let title = $state('');
  let book = $state(DOCUMENT_BOOK);
  let verses = $state('');
  let isBusy = $state(false);

  async function create(event: Event, make: () => Promise<string>): Promise<void> {
    event.preventDefault();
    isBusy = true;
    await attempt(async () => navigator.go(makeAddress('edition', {}, await make())));
    isBusy = false;
  }
</script>

<form
  class="card stack"
  aria-label={m.copy}
  onsubmit={(event) => create(event, () => copyText(library.text(base), copyTitle.trim()))}
>
  <h2>{m.copy}</h2>
  <p class="soft">{m.copyHint}</p>
  <TextSelect texts={library.texts} bind:value={base} />
  <TextField label={words.title} bind:value={copyTitle} required pattern=".*\S.*" dir="auto" />
  <div><button class="button primary" disabled={isBusy}>{m.makeCopy}</button></div>
</form>
<form
  class="card stack"
  aria-label={m.write}
  onsubmit={(event) => create(event, () => writeText(title.trim(), book, verses))}
>
  <h2>{m.write}</h2>
  <TextField label={words.title} bind:value={title} required pattern=".*\S.*" dir="auto" />
  <SelectField
    label={m.book}
    bind:value={book}
    options={[
      { value: DOCUMENT_BOOK, label: m.ownWork },
      ...ALL_BOOKS.map((value) => ({ value, label: bookName(value) })),
    ]}
  />
  <TextArea label={m.firstVerses} hint={m.verseALine} bind:value={verses} />
  <div><button class="button" disabled={isBusy}>{m.create}</button></div>
</form>
