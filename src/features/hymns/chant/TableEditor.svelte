<script lang="ts">
  import { untrack } from 'svelte';
  import type { MusicTable } from '#core/music/cantillation-tables.ts';
  import {
    ACCENTS,
    ALPHABET,
    isOwnTable,
    readMotif,
    removeTable,
    saveTable,
  } from '#services/sound/chanting.ts';
  import TextField from '#ui/fields/TextField.svelte';
  import { messageOf } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { chantMessages as m } from './messages.ts';

  const { table, onchoose }: { table: MusicTable; onchoose: (id?: string) => void } = $props();
  const { id, reads, name: given, motifs: before } = untrack(() => table);
  const signs = reads === 'accents' ? Object.keys(ACCENTS) : ALPHABET;
  const motifs = $state(Object.fromEntries(signs.map((sign) => [sign, before[sign] ?? ''])));
  let name = $state(isOwnTable(id) ? given : m.copyOf(given));

  function faultOf(sign: string): string | undefined {
    try {
      readMotif(motifs[sign]);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    void attempt(async () =>
      onchoose(await saveTable({ id, reads, name: name.trim() || given, motifs: { ...motifs } })),
    );
  }
</script>

<form class="stack" {onsubmit}>
  <p class="soft small">{m.help}</p>
  <TextField label={m.name} bind:value={name} />
  <div class="signs">
    {#each signs as sign (sign)}
      <TextField
        label={reads === 'accents' ? `${ACCENTS[sign]} א${sign}` : sign}
        error={faultOf(sign)}
        dir="ltr"
        bind:value={motifs[sign]}
      />
    {/each}
  </div>
  <div class="cluster">
    <button class="button primary" disabled={signs.some(faultOf)}>{m.save}</button>
    {#if isOwnTable(id)}
      <button type="button" class="button quiet" onclick={() => (onchoose(), attempt(() => removeTable(id)))}>
        {m.remove}
      </button>
    {/if}
  </div>
</form>

<style>
  .signs {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr));
    gap: 10px;
  }
</style>
