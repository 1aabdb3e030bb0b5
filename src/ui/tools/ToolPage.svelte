<!-- @component A family of tools on one screen: a choice of tool, its fields, and its report. The address holds all. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { isCut, type Sorting } from '#core/results/list.ts';
  import { FieldError, ToolInput, type Report } from '#core/results/report.ts';
  import type { ToolHost } from '#core/results/tool-host.ts';
  import Examples from '../Examples.svelte';
  import { Job } from '../job.svelte.ts';
  import JobStatus from '../JobStatus.svelte';
  import { reveal } from '../reveal.ts';
  import { toolMessages as m } from './messages.ts';
  import ReportView from './ReportView.svelte';
  import { fallbackOf, type FieldSpec, type Tool, type Values } from './tool.ts';
  import ToolForm from './ToolForm.svelte';

  interface Props {
    title: string;
    tools: Tool[];
    host: ToolHost;
    /** The content of a tool that has no `run`. */
    children?: Snippet<[tool: string]>;
  }

  const { title, tools, host, children }: Props = $props();
  const job = new Job<{ report?: Report; errors: Values }>();
  const VIEW_PARAMS = ['sort', 'down', 'row'];
  const tool = $derived(tools.find(({ name }) => name === host.params().get('tool')) ?? tools[0]);
  /** The part of the address that is the search; sorting or choosing a row leaves it as it is. */
  const asked = $derived(JSON.stringify([...host.params()].filter(([name]) => !VIEW_PARAMS.includes(name))));
  let values = $state<Values>({});
  let partial = $state.raw<Report>();
  const report = $derived(job.isRunning ? partial : job.value?.report);

  function languageOf(given: Values): string {
    const id = given.text || tool.fields('').find(({ kind }) => kind === 'text')?.fallback;
    return host.texts().find((text) => text.id === id)?.language ?? '';
  }

  /** The fields on offer, and their values with the fallbacks filled in. */
  function settle(given: Values): { fields: FieldSpec[]; settled: Values } {
    const all = tool.fields(languageOf(given));
    const filled = Object.fromEntries(
      all.map((field) => [field.name, given[field.name]?.trim() || fallbackOf(field)]),
    );
    const fields = all.filter(({ when }) => when?.(filled) ?? true);
    return { fields, settled: Object.fromEntries(fields.map(({ name }) => [name, filled[name]])) };
  }

  function run(given: Values): void {
    const { fields, settled } = settle(given);
    const missing = fields.filter(({ name, required }) => required && !settled[name]);
    partial = undefined;
    void job.run(async (control) => {
      if (missing.length) return { errors: Object.fromEntries(missing.map(({ name }) => [name, m.needed])) };
      const publish = (soFar: Report): unknown => control.signal?.aborted || (partial = soFar);
      try {
        const finished = await tool.run?.(new ToolInput({ ...given, ...settled }, publish), control);
        if (/\p{L}/u.test(settled.word ?? '')) host.rememberWord(settled.word);
        return { report: finished, errors: {} };
      } catch (error) {
        if (!(error instanceof FieldError) || !(error.field in settled)) throw error;
        return { errors: { [error.field]: error.message } };
      }
    });
  }

  $effect.pre(() => {
    void asked;
    untrack(() => {
      const given = Object.fromEntries(host.params());
      const initial = Object.keys(given).every((name) => name === 'tool')
        ? tool.fields('').filter((field) => field.initial)
        : [];
      values = { ...Object.fromEntries(initial.map(({ name, initial = '' }) => [name, initial])), ...given };
      job.clear();
      if (tool.run && settle(given).fields.every(({ name, required }) => !required || given[name]))
        run(given);
    });
  });

  function submit(): void {
    const { fields, settled } = settle(values);
    const isSet = (field: FieldSpec): boolean =>
      field.kind === 'text' || settled[field.name] !== fallbackOf(field);
    const params = Object.fromEntries(fields.filter(isSet).map(({ name }) => [name, settled[name]]));
    const address = host.addressOf({ tool: tool.name, ...params, sha256: values.sha256 });
    if (address === host.address() || fields.some(({ name, required }) => required && !settled[name]))
      run({ ...values });
    else host.go(address);
  }

  const sorting = $derived.by(() => {
    const column = host.params().get('sort');
    return column ? { column, descending: host.params().has('down') } : report?.sorting;
  });

  function sort(by?: Sorting): void {
    host.change({ sort: by?.column, down: by?.descending ? 1 : undefined, row: undefined });
    // A cut list is made anew, so that its rows are picked from all the hits.
    if (report?.list && isCut(report.list)) run(Object.fromEntries(host.params()));
  }

  const selected = $derived(
    /^\d+$/.test(host.params().get('row') ?? '') ? Number(host.params().get('row')) : undefined,
  );
  const examples = $derived(
    tool.examples?.map((example) => ({
      ...example,
      address: host.addressOf({ tool: tool.name, ...example.params }),
    })),
  );
  /** What goes along to another tool. */
  const carried = $derived(
    Object.fromEntries(['text', 'range', 'word'].map((name) => [name, host.params().get(name) ?? undefined])),
  );
</script>

<div class="page wide">
  <div class="stack">
    {#if tools.length > 1}
      <nav class="sideways" aria-label={m.tool}>
        {#each tools as { name, label } (name)}
          <a
            class="button"
            aria-current={name === tool.name}
            href={host.addressOf({ tool: name, ...carried })}
            {@attach name === tool.name && reveal}
          >
            {label}
          </a>
        {/each}
      </nav>
    {/if}
    <h1 class:visually-hidden={report ?? job.isRunning}>{tools.length > 1 ? tool.label : title}</h1>
    <p class="soft">{tool.intro}</p>
    {#if tool.run}
      {#key tool.name}
        <ToolForm
          fields={settle(values).fields}
          bind:values
          language={languageOf(values)}
          {host}
          errors={job.value?.errors ?? {}}
          onsubmit={submit}
        />
      {/key}
      <JobStatus {job} />
      {#if report}
        <ReportView
          {report}
          address={host.address()}
          bind:sorting={() => sorting, sort}
          bind:selected={() => selected, (row) => host.change({ row })}
        />
      {:else if examples && !job.isRunning}
        <Examples title={m.examples} {examples} />
      {/if}
    {:else}
      {@render children?.(tool.name)}
    {/if}
  </div>
</div>

<style>
  nav {
    display: flex;
    gap: 6px;
    padding: 3px;
    margin: -3px;
  }
  nav a {
    border-radius: 999px;
  }
</style>
