import { mount, unmount, type Component } from 'svelte';

/** Opens a dialog from anywhere, such as a menu of another screen. */
export function showDialog<Props extends { onclose: () => void }>(
  View: Component<Props>,
  props: Omit<Props, 'onclose'>,
): void {
  const shown = mount(View, {
    target: document.body,
    props: { ...props, onclose: () => void unmount(shown) } as Props,
  });
}
