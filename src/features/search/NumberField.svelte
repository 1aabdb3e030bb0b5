<!-- @component A small number beside its label. Only values within the bounds are passed on. -->
<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min: number;
    max: number;
    onchange: (value: number) => void;
  }

  const { label, value, min, max, onchange }: Props = $props();
</script>

<label class="cluster small soft">
  {label}
  <input
    class="input"
    type="number"
    required
    {value}
    {min}
    {max}
    oninput={({ currentTarget: input }) => input.validity.valid && onchange(input.valueAsNumber)}
    onblur={({ currentTarget: input }) => (input.valueAsNumber = value)}
  />
</label>

<style>
  input {
    width: 4.5rem;
    color: var(--ink);
  }
</style>
