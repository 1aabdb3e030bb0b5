<script lang="ts">
  import type { Material } from '#services/concordance/concordance.ts';
  import { concordanceOfText } from '#services/concordance/pasted.ts';
  import Dialog from '#ui/Dialog.svelte';
  import Field from '#ui/fields/Field.svelte';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { languageTag, messageOf } from '#ui/language.ts';
  import { concordanceMessages as m } from './messages.ts';

  interface Props {
    /** The pasted text that is being changed. */
    material?: Material;
    onpaste: (address: string) => void;
    onclose: () => void;
  }

  const { material, onpaste, onclose }: Props = $props();
  const LANGUAGES =
    'ar cs da de el en es et fi fr he hi hu is it ja ko la lt nl no pl pt ro ru sk sv ta th tr uk vi zh';
  const names = new Intl.DisplayNames(languageTag(), { type: 'language' });
  let title = $derived(material?.title ?? '');
  let body = $derived(material?.source.body ?? '');
  let language = $derived(material?.source.language ?? languageTag());
  let error = $state<string>();
  const options = $derived(
    [...new Set([language, ...LANGUAGES.split(' ')])]
      .map((value) => ({ value, label: names.of(value) ?? value }))
      .sort((a, b) => a.label.localeCompare(b.label)),
  );

  function onsubmit(event: Event): void {
    event.preventDefault();
    concordanceOfText({ title: title.trim() || m.untitled, body, language }).then(
      onpaste,
      (problem) => (error = messageOf(problem)),
    );
  }
</script>

<Dialog title={m.pasteTitle} wide {onclose}>
  <form class="stack" {onsubmit}>
    <Field label={m.body} hint={m.bodyHint} {error}>
      {#snippet children(control)}<textarea class="input" rows="10" dir="auto" bind:value={body} {...control}
        ></textarea>{/snippet}
    </Field>
    <TextField label={m.title} placeholder={m.untitled} bind:value={title} />
    <SelectField label={m.language} hint={m.languageHint} {options} bind:value={language} />
    <button class="button primary">{m.make}</button>
  </form>
</Dialog>

<style>
  textarea {
    padding-block: 8px;
    resize: vertical;
  }
</style>
