<!-- @component The notes on one verse, which a linked pane follows; or else all marks and glosses, in the Bible's order. -->
<script lang="ts">
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import X from '@lucide/svelte/icons/x';
  import type { Route } from '#services/addresses.ts';
  import { liveCitations } from '#services/citations.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { excerptOf } from '#services/notes/find.ts';
  import {
    allGlosses,
    allMarks,
    anchorAddress,
    marksOn,
    saveGloss,
    type Mark,
  } from '#services/notes/marks.ts';
  import { catalogue, loadNotes, noteAddress } from '#services/notes/notes.ts';
  import { purge } from '#services/notes/organise.ts';
  import { formatPoint, inBibleOrder, parseOsis, parseVerse, verseRange } from '#services/references.ts';
  import EmptyState from '#ui/EmptyState.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { messageOf } from '#ui/language.ts';
  import { attempt } from '#ui/notices.svelte.ts';
  import LiveInput from '../LiveInput.svelte';
  import { noteMessages, titleOf } from '../messages.ts';
  import Rendered from '../Rendered.svelte';
  import { noteLabels } from '../screen.ts';
  import { noteOn } from './marking.ts';
  import { verseMessages as m } from './messages.ts';

  const { route }: { route: Route } = $props();
  const PAGE = 100;
  const navigator = useNavigator();
  const verse = $derived(
    parseOsis(route.path)?.first.verse === undefined ? undefined : parseVerse(route.path),
  );
  const wanted = $derived(route.params.getAll('gloss'));
  const startOf = ({ anchor }: Mark): ReturnType<typeof parseVerse> => parseVerse(anchor.range.split('-')[0]);
  const marks = $derived(
    verse
      ? marksOn(library.text('kjv'), verseRange(verse))
      : wanted.length
        ? []
        : allMarks().sort((a, b) => inBibleOrder(startOf(a), startOf(b))),
  );
  const glosses = $derived(
    verse ? [] : wanted.length ? wanted.flatMap((id) => catalogue.get(id) ?? []) : allGlosses(),
  );
  const citations = $derived(verse && liveCitations(verse));
  const citing = $derived(
    (citations?.value ?? []).filter(
      ({ kind, address }) => kind === 'note' && !marks.some(({ parent }) => noteAddress(parent) === address),
    ),
  );
  let shown = $state(PAGE);

  void attempt(loadNotes);

  const write = async (label: string): Promise<void> =>
    navigator.go(await noteOn({ text: 'kjv', scheme: 'kjv', range: route.path, label }));
</script>

<div class="page">
  <div class="stack">
    <h1>{verse ? formatPoint(verse) : noteLabels.byVerse}</h1>
    {#each marks.slice(0, shown) as mark (mark.id)}
      {@const note = catalogue.get(mark.parent)}
      <article class="card" style:border-inline-start-color={mark.colour}>
        <header class="cluster">
          {#if note}<h2><a href={noteAddress(note.id)}><bdi>{titleOf(note)}</bdi></a></h2>{/if}
          <a class="check" href={anchorAddress(mark.anchor)}>{mark.anchor.label}</a>
          {#if !note}<IconButton
              icon={X}
              label={m.unhighlight}
              onclick={() => attempt(() => purge([mark]))}
            />{/if}
        </header>
        {#if mark.anchor.parts}<p
            class="scripture"
            dir="auto"
            lang={library.find(mark.anchor.text)?.language}
          >
            {mark.anchor.parts.map(({ text }) => text).join(' ')}
          </p>{/if}
        {#if note && verse}<Rendered body={note.body} />{:else if note}<p class="soft" dir="auto">
            {excerptOf(note.body).text}
          </p>{/if}
      </article>
    {/each}
    {#if marks.length > shown}<button class="button" onclick={() => (shown += PAGE)}>
        {noteMessages.showMore}
      </button>{/if}
    {#if citing.length}<h2>{m.citing}</h2>{/if}
    {#each citing as { label, address, excerpt }, index (index)}
      <p><a href={address}><bdi>{label}</bdi></a> <bdi class="soft">{excerpt}</bdi></p>
    {/each}
    {#if citations?.error}<p class="error" role="alert">{messageOf(citations.error)}</p>{/if}
    {#if glosses.length}<h2>{m.glosses}</h2>{/if}
    {#each glosses as { id, title, body, value = '' } (id)}
      <div class="gloss">
        <bdi class="scripture">{title}</bdi>
        <LiveInput
          label={`${m.gloss}: ${title}`}
          value={body}
          save={(typed) => saveGloss(value, title, typed)}
        />
      </div>
    {/each}
    {#if route.path || wanted.length}
      <div class="cluster">
        {#if verse}<button class="button primary" onclick={() => attempt(() => write(formatPoint(verse)))}>
            {m.writeOn(formatPoint(verse))}
          </button>{/if}
        <a class="button" href="#/verse-notes">{m.all}</a>
      </div>
    {:else if catalogue.isComplete && !marks.length && !glosses.length}
      <EmptyState icon={NotebookPen} title={m.none}><p>{m.noneHint}</p></EmptyState>
    {/if}
  </div>
</div>

<style>
  article {
    padding-block: 6px 10px;
    border-inline-start-width: 4px;
    overflow-x: auto;
  }
  header {
    justify-content: space-between;
  }
  .gloss {
    display: grid;
    grid-template-columns: minmax(6rem, auto) 1fr;
    align-items: center;
    gap: 12px;
  }
</style>
