import type { Extension } from '@codemirror/state';
import { showPanel } from '@codemirror/view';

/** A line under the text that names a mode, with the button that ends it. */
export const modeBar = (text: string, button: string, end: () => void): Extension =>
  showPanel.of(() => {
    const dom = Object.assign(document.createElement('div'), { className: 'cluster' });
    dom.style.cssText = 'justify-content: center; padding: 2px';
    const label = Object.assign(document.createElement('span'), { textContent: text, role: 'status' });
    dom.append(
      label,
      Object.assign(document.createElement('button'), {
        className: 'button quiet',
        textContent: button,
        onclick: end,
      }),
    );
    return { dom };
  });
