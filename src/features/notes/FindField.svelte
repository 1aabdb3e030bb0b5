<!-- @component The search box, and a form that writes conditions into it. -->
<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { noteMessages as m } from './messages.ts';

  const { query, error, onchange }: { query: string; error?: string; onchange: (query: string) => void } =
    $props();
  const named = (labels: Record<string, string>): { value: string; label: string }[] =>
    Object.entries(labels).map(([value, label]) => ({ value, label }));
  const joins = named({ AND: m.and, OR: m.or, NOT: m.not });
  const fields = named({
    '': m.inText,
    'title:': m.title,
    'tag:': m.tags,
    'file:': m.inFiles,
    'task:': m.inTasks,
    'changed:': m.changed,
    'created:': m.created,
  });
  const form = $state({ join: 'AND', field: '', words: '', from: '', to: '' });
  const isDate = $derived(form.field.startsWith('c'));
  let isOpen = $state(false);

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const condition =
      form.field +
      (isDate ? `${form.from}..${form.to}` : `"${form.words.replaceAll('"', '').trim() || '*'}"`);
    onchange(
      [query.trim(), query.trim() || form.join === 'NOT' ? form.join : '', condition]
        .filter(Boolean)
        .join(' '),
    );
    form.words = '';
  }
</script>

<div class="row">
  <input
    class="input"
    type="search"
    dir="auto"
    autocomplete="off"
    aria-label={m.find}
    placeholder={m.find}
    aria-invalid={Boolean(error)}
    bind:value={() => query, onchange}
  />
  <IconButton
    icon={SlidersHorizontal}
    label={m.findMore}
    aria-pressed={isOpen}
    onclick={() => (isOpen = !isOpen)}
  />
</div>
{#if error}<p class="small error" role="alert">{error}</p>{/if}
{#if isOpen}
  <form class="card stack" onsubmit={add}>
    <SelectField label={m.join} options={joins} bind:value={form.join} />
    <SelectField label={m.field} options={fields} bind:value={form.field} />
    {#if isDate}
      <TextField label={m.from} type="date" bind:value={form.from} />
      <TextField label={m.to} type="date" bind:value={form.to} />
    {:else}
      <TextField label={m.words} dir="auto" required={!form.field} bind:value={form.words} />
    {/if}
    <button class="button">{m.addCondition}</button>
    <p class="small soft">{m.findHint}</p>
  </form>
{/if}

<style>
  .row {
    display: flex;
    gap: 4px;
  }
</style>
