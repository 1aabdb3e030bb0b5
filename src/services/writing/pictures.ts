import { fromBase64 } from '#formats/base64.ts';
import { TEXT_WIDTH_PX, type Figure, type Picture } from '#formats/manuscript/model.ts';
import { ATTACHMENT } from '#formats/notes/markdown.ts';
import { readAttachment } from '../notes/notes.ts';

/** The file of a note's picture, unless it is on the web. */
export async function blobOf(source: string): Promise<Blob | undefined> {
  if (source.startsWith(ATTACHMENT)) return readAttachment(source.slice(ATTACHMENT.length));
  const inline = /^data:(image\/[\w+]+);base64,(.*)$/.exec(source);
  return inline ? new Blob([fromBase64(inline[2])], { type: inline[1] }) : undefined;
}

function asPng(image: HTMLImageElement): Promise<Blob | null> {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, image.width, image.height);
  return new Promise((done) => canvas.toBlob(done));
}

/** As PNG or JPEG, which every format takes, and no wider than the page. Nothing is fetched from the web. */
export async function pictureOf({ source, width: chosen }: Figure): Promise<Picture | undefined> {
  const image = new Image();
  try {
    const given = await blobOf(source);
    if (!given) return undefined;
    image.src = URL.createObjectURL(given);
    await image.decode();
    const [first] = new Uint8Array(await given.slice(0, 1).arrayBuffer());
    const type = first === 0xff ? 'jpg' : 'png';
    const blob = first === 0xff || first === 0x89 ? given : await asPng(image);
    const width = Math.min(chosen ?? image.width, TEXT_WIDTH_PX);
    const height = Math.max(1, Math.round((width * image.height) / image.width));
    return blob ? { bytes: new Uint8Array(await blob.arrayBuffer()), type, width, height } : undefined;
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
