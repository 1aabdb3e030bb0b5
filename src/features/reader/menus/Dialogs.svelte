<script lang="ts">
  import { readerAddress } from '#services/addresses.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { followsBible } from '#services/references.ts';
  import { preferredTexts } from '../place.ts';
  import { useReading } from '../reading.svelte.ts';
  import Bookmarks from './Bookmarks.svelte';
  import CitedList from './CitedList.svelte';
  import Contents from './Contents.svelte';
  import DisplayDialog from './DisplayDialog.svelte';
  import PlacePicker from './PlacePicker.svelte';
  import TextsDialog from './TextsDialog.svelte';

  const reading = useReading();
  const navigator = useNavigator();
  const { dialog, spot } = $derived(reading);
  const ids = $derived(reading.ids.length ? reading.ids : preferredTexts());
  const onclose = (): void => (reading.dialog = undefined);

  function go(address: string): void {
    navigator.go(address);
    onclose();
  }
  const onpick = (ref: string): void => go(readerAddress(ref, ids));
</script>

{#if dialog === 'place' && spot && !followsBible(spot.lead)}<Contents
    text={spot.lead}
    current={spot.verse.chapter}
    {onpick}
    {onclose}
  />
{:else if dialog === 'place'}<PlacePicker {ids} current={spot?.verse} {onpick} {onclose} />
{:else if dialog === 'texts'}<TextsDialog {ids} {go} {onclose} />
{:else if dialog === 'display'}<DisplayDialog {onclose} />
{:else if dialog === 'bookmarks'}<Bookmarks {go} {onclose} />
{:else if dialog === 'cited' && spot}<CitedList text={spot.lead} {go} {onclose} />
{:else if dialog && spot}
  {#await import('../export/ExportDialog.svelte') then { default: ExportDialog }}
    {@const chapter = { book: spot.verse.book, chapter: spot.verse.chapter }}
    <ExportDialog
      text={spot.lead}
      references={[reading.chosen ?? { first: chapter, last: chapter }]}
      fromTray={dialog === 'tray'}
      {onclose}
    />
  {/await}
{/if}
