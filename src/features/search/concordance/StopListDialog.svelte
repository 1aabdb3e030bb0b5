<script lang="ts">
  import { splitWords } from '#services/concordance/concordance.ts';
  import { importStopList, stopListFile } from '#services/concordance/stop-lists.ts';
  import { stopLists } from '#services/named-values.ts';
  import Dialog from '#ui/Dialog.svelte';
  import { messageOf } from '#ui/language.ts';
  import { warn } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import FileButton from '#ui/FileButton.svelte';
  import NamedValues from '../NamedValues.svelte';
  import { concordanceMessages as m } from './messages.ts';

  let { words = $bindable(), onclose }: { words: string; onclose: () => void } = $props();
  let name = $state('');
  let error = $state<string>();
  const count = $derived(splitWords(words).length);

  function use({ value }: { value: string }): void {
    words = value;
    onclose();
  }

  function read([file]: File[]): void {
    importStopList(file).then(
      (list) => {
        use(list);
        warn(list.warnings.map(messageOf));
      },
      (problem) => (error = messageOf(problem)),
    );
  }
</script>

<Dialog title={m.stopListsTitle} {onclose}>
  <div class="stack">
    <p class="soft">{m.stopListsHint}</p>
    <p>{m.stopWordCount(count)}</p>
    <NamedValues store={stopLists} value={words.trim()} bind:name onchoose={use} onsaved={onclose} />
    <div class="cluster">
      <FileButton label={m.importList} accept=".txt,.csv,text/plain" onfiles={read} />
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
