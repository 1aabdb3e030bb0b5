<script lang="ts">
  import type { Hymn } from '#core/hymns/hymn.ts';
  import {
    abcFile,
    adjusted,
    midiFile,
    openLyricsFile,
    writeSolfa,
    type Music,
  } from '#services/hymns/music.ts';
  import { creditOf, placeInBook } from '#services/hymns/hymns.ts';
  import type { Player } from '#services/sound/player.svelte.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import { hymnMessages as m, playerMessages } from './messages.ts';
  import { printScore } from './player/draw.ts';
  import { append, printTitled } from './print.ts';
  import { stanzaName } from '#services/hymns/stanza-names.ts';

  const { hymn, music, player }: { hymn: Hymn; music?: Music; player?: Player } = $props();
  const credit = $derived([placeInBook(hymn), creditOf(hymn)].filter(Boolean).join(' · '));
  const semitones = $derived(player?.arrangement.semitones ?? 0);

  function writeStanzas(body: HTMLElement): void {
    body.lang = hymn.language;
    body.style.columns = '17rem';
    for (const { label, lines } of hymn.stanzas) {
      append(body, 'p', stanzaName(label), 'font-weight: bold; break-after: avoid');
      append(
        body,
        'p',
        lines.join('\n'),
        'white-space: pre-line; margin-bottom: 1em; break-inside: avoid; font: 13pt/1.4 var(--font-text)',
      );
    }
  }

  const ways = $derived<[label: string, run: () => unknown][]>([
    [m.printWords, () => printTitled(hymn.title, credit, writeStanzas)],
    [m.exportAs('OpenLyrics'), () => download(openLyricsFile(hymn), `${hymn.title}.xml`)],
    [m.exportAs('ABC'), () => download(abcFile(hymn, music), `${hymn.title}.abc`)],
  ]);

  const waysOfMusic = ({ drawing, written }: Music, { score }: Player): typeof ways => [
    [playerMessages.exportMidi, () => download(midiFile(score, hymn.title), `${hymn.title}.mid`)],
    [
      playerMessages.printScore,
      () => printScore(hymn.title, credit, [drawing().abc], semitones, writeStanzas),
    ],
    [
      playerMessages.printSolfa,
      () =>
        printTitled(hymn.title, credit, (body) =>
          append(body, 'pre', writeSolfa(adjusted(written, 1, semitones)), 'white-space: pre-wrap'),
        ),
    ],
  ];
</script>

<details class="fold">
  <summary>{m.share}</summary>
  <div class="cluster">
    {#each [...ways, ...(music && player ? waysOfMusic(music, player) : [])] as [label, run] (label)}
      <button type="button" class="button" onclick={() => attempt(run)}>{label}</button>
    {/each}
  </div>
</details>
