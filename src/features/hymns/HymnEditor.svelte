<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { Hymn } from '#core/hymns/hymn.ts';
  import { attachmentOf, formOf, hymnOfForm, wordsOfForm, type HymnForm } from '#services/hymns/editing.ts';
  import { hymnAddress, saveHymn } from '#services/hymns/hymns.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { preference } from '#services/preferences.svelte.ts';
  import TextArea from '#ui/fields/TextArea.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { messageOf } from '#ui/language.ts';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { hymnMessages as m } from './messages.ts';

  const { hymn }: { hymn: Hymn } = $props();
  const navigator = useNavigator();
  const before = untrack(() => hymn);
  /** What is typed outlives a reload, until it is saved or given up. */
  const drafts = preference<Partial<Record<string, HymnForm>>>('hymns.drafts', {});
  const form = $state({ ...(drafts.value[before.id] ?? formOf(before)) });
  const files = new Map<string, Blob>();
  let attachments = $state.raw(before.attachments);
  let error = $state('');

  const keepDraft = (draft?: HymnForm): unknown => (drafts.value = { ...drafts.value, [before.id]: draft });

  function attach(chosen: File[]): void {
    for (const file of chosen) {
      const attachment = attachmentOf(file);
      files.set(attachment.id, file);
      attachments = [...attachments, attachment];
    }
  }

  function leave(id: string): void {
    keepDraft();
    navigator.replace(hymnAddress(id));
  }

  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    try {
      const edited = await hymnOfForm(form, before, attachments);
      await saveHymn(edited, files);
      leave(edited.id);
    } catch (cause) {
      error = messageOf(cause);
    }
  }
</script>

<form class="stack" {onsubmit} oninput={() => keepDraft({ ...form })}>
  <h1>{before.id ? before.title : m.create}</h1>
  <TextField label={m.title} dir="auto" bind:value={form.title} />
  <TextArea label={m.words} hint={m.wordsHint} rows={14} bind:value={form.words} />
  <TextField label={m.order} hint={m.orderHint(wordsOfForm(form).order.join(' '))} bind:value={form.order} />
  <details class="fold">
    <summary>{m.about}</summary>
    <div class="stack">
      <div class="grid">
        {#each ['book', 'number', 'tune', 'metre', 'scripture', 'language'] as const as name (name)}
          <TextField label={m[name]} dir="auto" bind:value={form[name]} />
        {/each}
      </div>
      {#each ['authors', 'composers', 'themes'] as const as name (name)}
        <TextField label={m[name]} hint={m.listHint} dir="auto" bind:value={form[name]} />
      {/each}
      <TextField label={m.copyright} dir="auto" bind:value={form.copyright} />
    </div>
  </details>
  <details class="fold">
    <summary>{m.music}</summary>
    <div class="stack">
      <TextArea label={m.solfaScore} hint={m.solfaWins} bind:value={form.solfa} />
      <TextArea label={m.abc} bind:value={form.abc} />
      {#each attachments as { id, name } (id)}
        <p class="cluster">
          <bdi class="grow">{name}</bdi>
          <IconButton
            icon={X}
            label={m.detach(name)}
            onclick={() => (attachments = attachments.filter((one) => one.id !== id))}
          />
        </p>
      {/each}
      <p><FileButton label={m.attach} multiple onfiles={(chosen) => attempt(() => attach(chosen))} /></p>
    </div>
  </details>
  {#if error}<p class="error" role="alert">{error}</p>{/if}
  <div class="cluster">
    <button class="button primary">{m.save}</button>
    <button type="button" class="button" onclick={() => leave(before.id)}>{uiMessages.cancel}</button>
  </div>
</form>
