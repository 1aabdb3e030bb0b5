<script lang="ts">
  import { untrack } from 'svelte';
  import type { JobControl } from '#core/job.ts';
  import type { TextInfo } from '#core/text/types.ts';
  import { changeAddress, type Route } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { formatReference } from '#services/references.ts';
  import { builtInTables, chant, ownTables, type Chant } from '#services/sound/chanting.ts';
  import { playerFor, type Player } from '#services/sound/player.svelte.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import PassageForm from '../PassageForm.svelte';
  import NowPlaying from '../player/NowPlaying.svelte';
  import { worshipLabels } from '../screen.ts';
  import '../worship.css';
  import ChantView from './ChantView.svelte';
  import { chantMessages as m } from './messages.ts';
  import TableEditor from './TableEditor.svelte';

  const { route }: { route: Route } = $props();
  const navigator = useNavigator();
  const texts = $derived(
    library.texts.filter(({ kind, language }) => kind === 'bible' && /^(he|hbo)\b/.test(language)),
  );
  const text = $derived(texts.find(({ id }) => id === (route.params.get('text') ?? 'wlc')) ?? texts.at(0));
  const passage = $derived(route.params.get('ref') ?? 'Gen.1.1-Gen.1.5');
  const tables = $derived([...builtInTables(), ...(ownTables.value ?? [])]);
  const table = $derived(tables.find(({ id }) => id === route.params.get('table')) ?? tables[0]);
  const key = $derived(JSON.stringify([text?.id, passage, table]));
  const job = new Job<{ sung: Chant; player: Player }>();
  let isEditing = $state(false);

  const choose = (id?: string): void => navigator.go(changeAddress(route, { table: id }));

  async function compose(from: TextInfo, control: JobControl): Promise<{ sung: Chant; player: Player }> {
    const sung = await chant(from, passage, table, control);
    const { verses, score, passes } = sung;
    const title = formatReference({ first: verses[0].address, last: verses[verses.length - 1].address });
    const player = playerFor({
      ...{ key, title, score, passes, address: route.address },
      describe: (round) => ({ passage: { text: from.id, verse: verses[round].address } }),
    });
    return { sung, player };
  }

  $effect(() => {
    const from = key && text;
    if (from) untrack(() => job.run((control) => compose(from, control)));
  });
</script>

<div class="page worship">
  <div class="stack">
    <h1>{worshipLabels.chant}</h1>
    <p class="soft">{m.intro}</p>
    {#if text}
      <NowPlaying own={job.value?.player} />
      <PassageForm {route} {texts} {text} {passage} />
      <SelectField
        label={m.table}
        hint={m.caveat}
        options={tables.map(({ id, name }) => ({ value: id, label: m.interpretation(name) }))}
        bind:value={() => table.id, choose}
      />
      <JobStatus {job} />
      {#if job.value}<ChantView
          chant={job.value.sung}
          player={job.value.player}
          {text}
          credit={m.interpretation(table.name)}
        />{/if}
      <details class="fold" bind:open={isEditing}>
        <summary>{m.edit}</summary>
        {#if isEditing}{#key table.id}<TableEditor {table} onchoose={choose} />{/key}{/if}
      </details>
    {:else}<p>{m.noHebrew}</p>{/if}
  </div>
</div>
