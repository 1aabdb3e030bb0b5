<!-- @component What a note has beside its text: tags, the passages that it is attached to, and its link or secret. -->
<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Copy from '@lucide/svelte/icons/copy';
  import Eye from '@lucide/svelte/icons/eye';
  import X from '@lucide/svelte/icons/x';
  import { anchorAddress } from '#services/notes/marks.ts';
  import { catalogue, updateItem, type Item } from '#services/notes/notes.ts';
  import { purge } from '#services/notes/organise.ts';
  import IconButton from '#ui/IconButton.svelte';
  import { attempt } from '#ui/notices.svelte.ts';
  import { copyText } from '#ui/output.ts';
  import LiveInput from './LiveInput.svelte';
  import { noteMessages as m } from './messages.ts';

  const { note, readOnly }: { note: Item; readOnly: boolean } = $props();
  const value = $derived(note.value ?? '');
  const href = $derived(/^(https?:|mailto:)/i.test(value) ? value : `https://${value}`);
  let isShown = $state(false);

  const saveValue = (typed: string): Promise<unknown> => updateItem(note.id, { value: typed });
  const saveTags = (typed: string): Promise<unknown> =>
    updateItem(note.id, {
      tags: [...new Set(typed.split(/[,،]/).map((tag) => tag.replace(/["“”]/g, '').trim()))].filter(Boolean),
    });
</script>

<div class="fields">
  <div class="cluster">
    <LiveInput
      class="tags"
      label={m.tags}
      placeholder={m.tagsHint}
      readonly={readOnly}
      value={note.tags.join(', ')}
      save={saveTags}
    />
    {#each catalogue.childrenOf(note.id) as mark (mark.id)}
      {#if mark.anchor}
        <span class="row">
          <a class="button small" href={anchorAddress(mark.anchor)}>
            <BookOpen size={15} />{mark.anchor.label}
          </a>
          {#if !readOnly}<IconButton
              icon={X}
              label={m.detach(mark.anchor.label)}
              onclick={() => attempt(() => purge([mark]))}
            />{/if}
        </span>
      {/if}
    {/each}
  </div>
  {#if note.entry === 'link'}
    <div class="row entry">
      <LiveInput
        label={m.address}
        placeholder={m.address}
        inputmode="url"
        readonly={readOnly}
        {value}
        save={saveValue}
      />
      {#if value}<a class="button" {href} target="_blank" rel="noopener noreferrer">{m.openLink}</a>{/if}
    </div>
  {:else if note.entry === 'secret'}
    <div class="row entry">
      <LiveInput
        label={m.secret}
        placeholder={m.secret}
        type={isShown ? 'text' : 'password'}
        spellcheck="false"
        readonly={readOnly}
        {value}
        save={saveValue}
      />
      <IconButton
        icon={Eye}
        label={m.showSecret}
        aria-pressed={isShown}
        onclick={() => (isShown = !isShown)}
      />
      <IconButton icon={Copy} label={m.copySecret} onclick={() => copyText(value)} />
    </div>
    {#if !note.lock}<p class="small soft entry">{m.secretIsPlain}</p>{/if}
  {/if}
</div>

<style>
  .fields {
    padding: 0 8px 4px;
  }
  .fields :global(.tags) {
    flex: 1 1 9rem;
    min-width: 0;
    min-height: var(--target);
    padding-inline: 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--ink-soft);
    font-size: 16px;
  }
  .row {
    display: flex;
    gap: 4px;
  }
  .entry {
    padding: 2px 10px;
  }
</style>
