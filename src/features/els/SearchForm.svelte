<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { loadLetters, placeOfSpan, recentWords, type Letters } from '#services/letters.ts';
  import { library } from '#services/library.svelte.ts';
  import Check from '#ui/fields/Check.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import TextSelect from '#ui/fields/TextSelect.svelte';
  import WordField from '#ui/fields/WordField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import { spanOfForm, usesPositions, type ElsForm, type FormErrors } from './form.ts';
  import { elsMessages as m } from './messages.ts';

  let {
    form = $bindable(),
    errors,
    onsubmit,
  }: { form: ElsForm; errors: FormErrors; onsubmit: () => void } = $props();
  const letters = new Job<Letters>();
  const text = $derived(library.find(form.text));
  let isUnfolded = $state(false);

  $effect(() => {
    const [chosen, { keepFinals, keepSpaces }] = [text, form];
    if (chosen) void letters.run((control) => loadLetters(chosen, { keepFinals, keepSpaces }, control));
  });

  $effect(() => {
    if (errors.minSkip || errors.maxSkip || errors.positions) isUnfolded = true;
  });

  /** Whichever way the range is given, the other way follows as it is typed. */
  const converted = $derived.by(() => {
    if (!letters.value) return undefined;
    try {
      const span = spanOfForm(letters.value, form);
      return { span, reference: placeOfSpan(letters.value, span) };
    } catch {
      // Half-typed input is no mistake yet; searching says what is wrong with it.
      return undefined;
    }
  });

  const summary = $derived(
    [
      (form.minSkip || form.maxSkip) && `${m.skip} ${form.minSkip || 2}–${form.maxSkip || m.all}`,
      form.direction !== 'both' && m[form.direction],
      form.keepFinals && m.keepFinals,
      form.keepSpaces && m.keepSpaces,
    ].filter(Boolean),
  );

  function setRange(range: string): void {
    Object.assign(form, { range, firstLetter: '', lastLetter: '' });
  }

  /** Typing one end takes over the other from the reference, so that the range does not jump. */
  function setPosition(end: 'firstLetter' | 'lastLetter', position: string): void {
    if (form.range && !usesPositions(form) && converted) {
      const { from, to } = converted.span;
      Object.assign(form, { firstLetter: String(from), lastLetter: String(to - 1) });
    }
    form.range = '';
    form[end] = position;
  }
</script>

<form
  onsubmit={(event) => {
    event.preventDefault();
    onsubmit();
  }}
>
  <div class="main">
    <div class="word">
      <WordField
        label={m.word}
        language={text?.language ?? ''}
        bind:value={form.word}
        error={errors.word}
        recent={recentWords.value}
      />
    </div>
    <TextSelect texts={library.texts} bind:value={form.text} error={errors.text} />
    <TextField
      label={m.range}
      placeholder={usesPositions(form) ? converted?.reference : m.wholeText}
      bind:value={() => form.range, setRange}
      error={errors.range}
    />
    <button class="button primary"><Search size={17} />{m.search}</button>
  </div>

  <details class="fold" bind:open={isUnfolded}>
    <summary>
      {m.moreOptions}{#if summary.length}<span class="soft small chosen">{summary.join(' · ')}</span>{/if}
    </summary>
    <div class="options">
      <TextField
        label={m.minSkip}
        inputmode="numeric"
        placeholder="2"
        bind:value={form.minSkip}
        error={errors.minSkip}
      />
      <TextField
        label={m.maxSkip}
        inputmode="numeric"
        placeholder={m.all}
        bind:value={form.maxSkip}
        error={errors.maxSkip}
      />
      <TextField
        label={m.firstLetter}
        inputmode="numeric"
        placeholder={converted && String(converted.span.from)}
        bind:value={() => form.firstLetter, (position) => setPosition('firstLetter', position)}
        hint={converted && m.positionsHint(converted.span.to - converted.span.from)}
      />
      <TextField
        label={m.lastLetter}
        inputmode="numeric"
        placeholder={converted && String(converted.span.to - 1)}
        bind:value={() => form.lastLetter, (position) => setPosition('lastLetter', position)}
        error={errors.positions}
      />
      <SelectField
        label={m.direction}
        bind:value={form.direction}
        options={(['both', 'forwards', 'backwards'] as const).map((value) => ({ value, label: m[value] }))}
      />
    </div>
    <div class="cluster checks">
      <Check label={m.keepFinals} bind:checked={form.keepFinals} />
      <Check label={m.keepSpaces} bind:checked={form.keepSpaces} />
    </div>
  </details>
</form>

<style>
  form {
    container-type: inline-size;
  }
  .main {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 12px;
    margin-bottom: 4px;
  }
  .word,
  .primary {
    grid-column: 1 / -1;
  }
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
    gap: 12px;
  }
  .checks {
    column-gap: 24px;
    margin-top: 6px;
  }
  .chosen {
    margin-inline-start: 10px;
    font-weight: 400;
  }

  @container (width >= 42rem) {
    .main {
      grid-template-columns: 1.3fr 1.1fr 1fr auto;
    }
    .word,
    .primary {
      grid-column: auto;
    }
    .primary {
      margin-top: calc(0.85rem * 1.45 + 4px);
    }
  }
</style>
