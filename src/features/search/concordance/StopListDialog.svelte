<script lang="ts">
  import { splitWords } from '#services/concordance/concordance.ts';
  import { importStopList, stopListFile } from '#services/concordance/stop-lists.ts';
  import { stopLists } from '#services/named-values.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { messageOf } from '#ui/language.ts';
  import { download } from '#ui/output.ts';
  import NamedValues from '../NamedValues.svelte';
  import { concordanceMessages as m } from './messages.ts';

  let { words = $bindable(), onclose }: { words: string; onclose: () => void } = $props();
  let name = $state('');
  let error = $state<string>();
  let picker: HTMLInputElement;
  const count = $derived(splitWords(words).length);

  function use({ value }: { value: string }): void {
    words = value;
    onclose();
  }

  function read(): void {
    const file = picker.files?.[0];
    if (file) importStopList(file).then(use, (problem) => (error = messageOf(problem)));
    picker.value = '';
  }
</script>

<Dialog title={m.stopListsTitle} {onclose}>
  <div class="stack">
    <p class="soft">{m.stopListsHint}</p>
    <p>{m.stopWordCount(count)}</p>
    <NamedValues store={stopLists} value={words.trim()} bind:name onchoose={use} onsaved={onclose} />
    <div class="cluster">
      <input bind:this={picker} type="file" accept=".txt,.csv,text/plain" hidden onchange={read} />
      <button class="button" onclick={() => picker.click()}>{m.importList}</button>
      <button
        class="button"
        disabled={!count}
        onclick={() => download(stopListFile(words), `${name.trim() || m.stopWords}.txt`)}
      >
        {m.exportList}
      </button>
    </div>
    {#if error}<p class="error" role="alert">{error}</p>{/if}
  </div>
</Dialog>
