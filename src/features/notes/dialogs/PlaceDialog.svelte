<script lang="ts">
  import { catalogue, type Item } from '#services/notes/notes.ts';
  import { canHold, copy, mergeInto, move } from '#services/notes/organise.ts';
  import SelectField from '#ui/fields/SelectField.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { noteMessages as m, titleOf } from '../messages.ts';
  import FormDialog from './FormDialog.svelte';

  const { item, onshow, onclose }: { item: Item; onshow: (item: Item) => void; onclose: () => void } =
    $props();
  const MOST_LISTED = 200;
  let action = $state<'move' | 'copy' | 'merge'>('move');
  let filter = $state('');
  /** Kept apart from the options, which every save and sync renews. */
  let picked = $state<string>();

  const pathOf = (one: Item): string => [...catalogue.ancestors(one).reverse(), one].map(titleOf).join(' › ');
  const fits = (one: Item): boolean =>
    action === 'merge' ? one.kind === item.kind && one.id !== item.id : canHold(one, item.kind);
  const places = $derived(
    catalogue.all
      .filter((one) => !one.binned && !one.isLocked && fits(one))
      .map((one) => ({ value: one.id, label: pathOf(one) })),
  );
  const options = $derived([
    ...(action === 'merge' || item.kind === 'section' ? [] : [{ value: '', label: m.noNotebook }]),
    ...places
      .filter(({ label }) => label.toLowerCase().includes(filter.toLowerCase()))
      .sort((a, b) => a.label.localeCompare(b.label))
      .slice(0, MOST_LISTED),
  ]);
  const offered = (id?: string): string | undefined => options.find(({ value }) => value === id)?.value;
  const target = $derived(offered(picked) ?? offered(item.parent) ?? options.at(0)?.value ?? '');

  async function run(): Promise<void> {
    const other = catalogue.get(target);
    if (action === 'move') await move(item, target);
    else if (action === 'copy')
      onshow(await copy(item, target, target === item.parent ? m.copyOf(titleOf(item)) : item.title));
    else if (other) await mergeInto(item, other).then(() => onshow(other));
  }
</script>

<FormDialog title={m.place} action={m[action]} disabled={!options.length} {run} {onclose}>
  <SelectField
    label={m.action}
    options={(['move', 'copy', 'merge'] as const).map((value) => ({ value, label: m[value] }))}
    bind:value={action}
  />
  {#if places.length > 20 || filter}<TextField label={m.name} type="search" bind:value={filter} />{/if}
  <SelectField
    label={m.into}
    {options}
    hint={action === 'merge' ? m.mergeHint : undefined}
    bind:value={() => target, (value) => (picked = value)}
  />
</FormDialog>
