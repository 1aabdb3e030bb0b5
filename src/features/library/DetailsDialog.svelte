<script lang="ts">
  import { untrack } from 'svelte';
  import type { Holding } from '#services/library.svelte.ts';
  import { changeDetails } from '#services/shelf.ts';
  import Dialog from '#ui/Dialog.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { holdingMessages as words, languageOptions, schemeOptions } from '#ui/holdings.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { libraryMessages as m } from './messages.ts';

  const { holding, groups, onclose }: { holding: Holding; groups: string[]; onclose: () => void } = $props();
  const listId = $props.id();
  const before = untrack(() => holding);
  const scheme = before.kind === 'bible' || before.kind === 'commentary' ? before.versification : undefined;
  let { title, abbreviation, group = '', language, licence } = $state(before);
  let versification = $state(scheme ?? '');

  function onsubmit(event: Event): void {
    event.preventDefault();
    const names = { title: title.trim(), abbreviation: abbreviation.trim(), group: group.trim() };
    void attempt(async () => {
      await changeDetails(before, { ...names, language, licence, ...(scheme && { versification }) });
      onclose();
    });
  }
</script>

<Dialog title={before.title} {onclose}>
  <form class="stack" {onsubmit}>
    <TextField label={words.title} bind:value={title} required pattern=".*\S.*" dir="auto" />
    <TextField
      label={words.abbreviation}
      bind:value={abbreviation}
      required
      pattern=".*\S.*"
      maxlength={16}
      hint={before.kind === 'document' ? words.citedAs(abbreviation) : undefined}
    />
    <TextField label={m.group} bind:value={group} hint={m.groupHint} list={listId} />
    <datalist id={listId}>
      {#each groups as name (name)}<option value={name}></option>{/each}
    </datalist>
    {#if before.origin}
      <SelectField label={words.language} bind:value={language} options={languageOptions(before.language)} />
      {#if scheme}<SelectField
          label={words.numbering}
          bind:value={versification}
          options={schemeOptions(scheme)}
        />{/if}
      <TextField label={m.licence} bind:value={licence} />
    {:else}
      <p class="small"><b>{m.licence}</b><br />{licence || m.noLicence}</p>
    {/if}
    {#if before.credit}<p class="soft small" dir="auto">{before.credit}</p>{/if}
    <button class="button primary">{uiMessages.save}</button>
  </form>
</Dialog>
