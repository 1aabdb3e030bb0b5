import { mount } from 'svelte';
import type { Trail } from '#ui/results/host.ts';
import TrailBar from './TrailBar.svelte';

const state = $state<{ trail?: Trail }>({});
let isMounted = false;

/** Keeps a list's rows at hand in the reader. The bar outlives the list's screen, so it is mounted apart. */
export function followTrail(trail: Trail): void {
  state.trail = trail;
  if (!isMounted) mount(TrailBar, { target: document.body, props: { state } });
  isMounted = true;
}
