import { WidgetType, type EditorView } from '@codemirror/view';
import { readAttachment } from '#services/notes/notes.ts';
import { dataAddress } from '#services/notes/render.ts';
import { editorMessages as m } from './messages.ts';

export class CheckBox extends WidgetType {
  constructor(private readonly isDone: boolean) {
    super();
  }

  override eq(other: CheckBox): boolean {
    return other.isDone === this.isDone;
  }

  toDOM(view: EditorView): HTMLElement {
    const box = Object.assign(document.createElement('input'), {
      type: 'checkbox',
      className: 'cm-check',
      checked: this.isDone,
      ariaLabel: m.done,
    });
    box.onclick = (event) => {
      if (view.state.readOnly) return event.preventDefault();
      const from = view.posAtDOM(box) + 1;
      view.dispatch({
        changes: { from, to: from + 1, insert: this.isDone ? ' ' : 'x' },
        userEvent: 'input.format',
      });
    };
    return box;
  }
}

/** Formats that can hold no script. */
const RASTER = /^image\/(png|jpeg|gif|webp|avif|bmp)$/;
const USUAL_WIDTH = 480;

export class Picture extends WidgetType {
  constructor(
    private readonly id: string,
    private readonly label: { alt: string; width?: number },
  ) {
    super();
  }

  override eq({ id, label }: Picture): boolean {
    return id === this.id && label.alt === this.label.alt && label.width === this.label.width;
  }

  /** Keeping the element keeps the focus on its slider. */
  override updateDOM(figure: HTMLElement): boolean {
    const [image, slider] = [figure.querySelector('img'), figure.querySelector('input')];
    if (figure.dataset.id !== this.id || !image || !slider) return false;
    image.alt = this.label.alt;
    image.style.width = this.label.width ? `${this.label.width}px` : '';
    slider.value = String(this.label.width ?? USUAL_WIDTH);
    return true;
  }

  toDOM(view: EditorView): HTMLElement {
    const figure = Object.assign(document.createElement('span'), { className: 'cm-picture' });
    const image = figure.appendChild(document.createElement('img'));
    const slider = Object.assign(document.createElement('input'), {
      type: 'range',
      min: '40',
      max: '760',
      step: '20',
      ariaLabel: m.pictureWidth,
    });
    figure.append(slider);
    figure.dataset.id = this.id;
    this.updateDOM(figure);
    image.onload = () => view.requestMeasure();
    const show = async (blob: Blob): Promise<unknown> =>
      (image.src = RASTER.test(blob.type) ? URL.createObjectURL(blob) : await dataAddress(blob));
    readAttachment(this.id)
      .then(show, () => slider.remove())
      .catch(console.warn);
    slider.onchange = () => {
      const start = view.posAtDOM(figure);
      const match = /(\|\d+)?\]\(attachment:/.exec(
        view.state.sliceDoc(start, view.state.doc.lineAt(start).to),
      );
      if (!match || view.state.readOnly) return;
      const from = start + match.index;
      view.dispatch({
        changes: { from, to: from + match[0].indexOf(']'), insert: `|${slider.value}` },
        userEvent: 'input.format',
      });
    };
    return figure;
  }

  override destroy(figure: HTMLElement): void {
    URL.revokeObjectURL(figure.querySelector('img')?.src ?? '');
  }
}
