import { embeddedFonts, svgFile } from '#ui/matrix/image.ts';
import { project } from '#services/projector/index.ts';
import { saySent } from '#ui/projecting.ts';

const SEND_EVERY_MS = 120;

/** Keeps the projector on what is in view, until something else is sent. Create it while a component starts. */
export class LiveMatrix {
  isOn = $state(false);
  private timer?: ReturnType<typeof setTimeout>;
  private send?: () => void;

  constructor(
    private readonly name: () => string,
    private readonly draw: (fonts: string) => { svg: string },
  ) {
    $effect(() => () => clearTimeout(this.timer));
  }

  async toggle(): Promise<void> {
    if (this.isOn) return void (this.isOn = false);
    const [fonts, { show }, { sendDeck }, { pictureDeck }] = await Promise.all([
      embeddedFonts(),
      import('#services/projector/show.svelte.ts'),
      import('#services/projector/send.ts'),
      import('#services/projector/decks.ts'),
    ]);
    const picture = (): { kind: 'matrix'; name: string; blob: Blob } => ({
      kind: 'matrix',
      name: this.name(),
      blob: svgFile(this.draw(fonts).svg),
    });
    await project(picture()).then(saySent);
    let sent = show.showing?.id;
    this.isOn = true;
    this.send = () => {
      this.isOn &&= show.showing?.id === sent;
      if (!this.isOn) return;
      const source = picture();
      sendDeck({ source }, pictureDeck(source), 0, true);
      sent = show.showing?.id;
    };
  }

  update(): void {
    if (!this.isOn) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.send?.();
    }, SEND_EVERY_MS);
  }
}
