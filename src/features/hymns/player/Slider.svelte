<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min?: number;
    max: number;
    step?: number;
    onchange: (value: number) => void;
  }

  const { label, value, min = 0, max, step = 1, onchange }: Props = $props();
</script>

<label class="small">
  {label}
  <input
    type="range"
    {min}
    {max}
    {step}
    {value}
    oninput={({ currentTarget }) => onchange(currentTarget.valueAsNumber)}
  />
</label>
