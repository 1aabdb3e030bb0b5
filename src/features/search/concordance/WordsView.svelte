<!-- @component The word list beside the contexts of the chosen word. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import TextSearch from '@lucide/svelte/icons/text-search';
  import { fold } from '#services/concordance/concordance.ts';
  import { listWords } from '#services/concordance/lists.ts';
  import { reportOf } from '#services/concordance/report.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { download } from '#ui/output.ts';
  import ResultListView from '#ui/results/ResultListView.svelte';
  import { readSorting, sortingParam, widthIn } from '../params.ts';
  import { concordanceMessages as m } from './messages.ts';
  import { withEdit, type ViewProps } from './study.ts';
  import WordContexts from './WordContexts.svelte';

  const { concordance, route, change }: ViewProps = $props();
  const exporting = new Job<void>();
  const { keys, words } = $derived(concordance.overview);
  const sorting = $derived(readSorting(route.params.get('sort') ?? '-count'));
  const byAlphabet = $derived(sorting?.column === 'word');
  const list = $derived(listWords(concordance, byAlphabet));
  const entry = $derived(keys.indexOf(route.params.get('word') ?? ''));
  const selected = $derived(list.entries.includes(entry) ? list.entries.indexOf(entry) : undefined);
  const keyAt = (row: number): string => keys[list.entries[row]];
  let start = $state('');
  let isMissing = $state(false);

  function jump(typed: string): void {
    start = typed;
    const prefix = fold(typed.trim());
    const { compare } = new Intl.Collator(concordance.language);
    const { byLemma, keepsAccents } = concordance.settings;
    const forms = byLemma || keepsAccents ? words.map((word) => fold(word)) : keys;
    let first = -1;
    forms.forEach((form, at) => {
      if (form.startsWith(prefix) && (first < 0 || compare(words[at], words[first]) < 0)) first = at;
    });
    isMissing = first < 0;
    if (prefix && !isMissing) change({ sort: 'word', word: keys[first] });
  }

  function exportReport(rows: readonly number[], format: 'html' | 'txt'): void {
    const [entries, name] = [rows.map((row) => list.entries[row]), `${list.title}.${format}`];
    void exporting.run(async (control) =>
      download(await reportOf(concordance, entries, widthIn(route.params), format, control), name),
    );
  }
</script>

<JobStatus job={exporting} />
<div class="frame">
  <div class="sides">
    <div class="stack words">
      <TextField
        label={m.jump}
        dir="auto"
        autocapitalize="off"
        error={isMissing ? m.noSuchStart : undefined}
        bind:value={() => start, jump}
      />
      <ResultListView
        {list}
        address={route.address}
        compact
        bind:sorting={() => sorting, (by) => change({ sort: sortingParam(by) })}
        bind:selected={() => selected, (row) => change({ word: row !== undefined && keyAt(row) })}
        onremove={(row) => change({ edit: withEdit(route, 'word', keyAt(row)) })}
      >
        {#snippet menu(rows)}
          <button class="menu-item" onclick={() => exportReport(rows, 'html')}>
            <FileText size={17} />{m.reportHtml}
          </button>
          <button class="menu-item" onclick={() => exportReport(rows, 'txt')}>
            <FileText size={17} />{m.reportText}
          </button>
        {/snippet}
      </ResultListView>
    </div>
    <div class="stack">
      {#if entry >= 0}
        <WordContexts {concordance} {route} {change} key={keys[entry]} />
      {:else}
        <EmptyState icon={TextSearch} title={m.chooseAWord} />
      {/if}
    </div>
  </div>
</div>

<style>
  .frame {
    container-type: inline-size;
  }
  .sides {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
  }
  .words {
    --list-height: 22rem;
  }
  @container (width >= 50rem) {
    .sides {
      grid-template-columns: 20rem minmax(0, 1fr);
      align-items: start;
    }
    .sides > div {
      --list-height: max(24rem, 100dvh - 24rem);
      grid-template-rows: minmax(3.8rem, auto);
    }
  }
</style>
