<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { TextInfo } from '#core/text/types.ts';
  import { readerAddress } from '#services/addresses.ts';
  import { library } from '#services/library.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { convertRange, followsBible, pastTitle, rangeToOsis } from '#services/references.ts';
  import Dialog from '#ui/Dialog.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { readerMessages } from '../messages.ts';
  import { textsForBook } from '../place.ts';
  import { useReading } from '../reading.svelte.ts';
  import DisplayChoice from './DisplayChoice.svelte';
  import { displayMessages as d, menuMessages as m } from './messages.ts';

  const { ids, go, onclose }: { ids: string[]; go: (address: string) => void; onclose: () => void } =
    $props();
  const reading = useReading();
  const navigator = useNavigator();
  const shown = $derived(ids.map((id) => library.text(id)));
  const originalOf = (text: TextInfo): string => text.translationOf ?? text.base ?? text.id;
  const fitsBeside = (text: TextInfo): boolean =>
    followsBible(shown[0]) ? followsBible(text) : originalOf(text) === originalOf(shown[0]);
  const others = $derived(library.texts.filter(({ id }) => !ids.includes(id)));
  const apart = $derived(others.filter((text) => text.kind !== 'bible' || !fitsBeside(text)));

  /** Keeps the place, which the new first text may number otherwise. */
  function change(changed: string[]): void {
    const { spot, range } = reading;
    const lead = spot && textsForBook(changed, spot.verse.book).shown.at(0);
    const moved = lead && range && (convertRange(range, spot.lead.versification, lead) ?? range);
    navigator.replace(
      readerAddress(
        moved ? rangeToOsis({ first: pastTitle(moved.first), last: pastTitle(moved.last) }) : '',
        changed,
      ),
    );
  }

  const swap = (at: number): void => change(ids.toSpliced(at, 2, ids[at + 1], ids[at]));
</script>

<Dialog title={readerMessages.chooseTexts} {onclose}>
  <div class="stack">
    <section>
      <h3>{m.shownTexts}</h3>
      {#each shown as { id, title, abbreviation }, at (id)}
        <div class="line">
          <bdi>{title}</bdi>
          <IconButton
            icon={ArrowUp}
            label={m.moveUp(abbreviation)}
            disabled={!at}
            onclick={() => swap(at - 1)}
          />
          <IconButton
            icon={ArrowDown}
            label={m.moveDown(abbreviation)}
            disabled={at === ids.length - 1}
            onclick={() => swap(at)}
          />
          <IconButton
            icon={X}
            label={m.remove(abbreviation)}
            disabled={ids.length === 1}
            onclick={() => change(ids.toSpliced(at, 1))}
          />
        </div>
      {/each}
    </section>
    {#if others.some(fitsBeside)}
      <section>
        <h3>{m.addText}</h3>
        {#each others.filter(fitsBeside) as { id, title } (id)}<button
            class="menu-item"
            onclick={() => change([...ids, id])}
          >
            <Plus size={16} /><bdi>{title}</bdi>
          </button>{/each}
      </section>
    {/if}
    {#if ids.length > 1}
      <DisplayChoice name="parallel" choices={{ columns: d.columns, stacked: d.stacked }} />
      <DisplayChoice name="differences" choices={{ off: d.off, letters: d.byLetters, points: d.byPoints }} />
    {/if}
    {#if apart.length}
      <section>
        <h3>{m.openText}</h3>
        {#each apart as { id, title } (id)}<button
            class="menu-item"
            onclick={() => go(readerAddress('', [id]))}
          >
            <bdi>{title}</bdi>
          </button>{/each}
      </section>
    {/if}
  </div>
</Dialog>

<style>
  .line {
    display: flex;
    align-items: center;
    padding-inline-start: 12px;
  }
  .line bdi {
    flex: 1;
  }
</style>
