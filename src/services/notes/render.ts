import DOMPurify from 'dompurify';
import { toBase64 } from '#formats/base64.ts';
import { ATTACHMENT, noteParser } from '#formats/notes/markdown.ts';
import { readAttachment } from './notes.ts';

export * from '#formats/notes/markdown.ts';

const parser = noteParser();
const ADDRESSES = /^(?:(?:https?|mailto|tel|attachment):|[^a-z]|[a-z+.-]+(?:[^a-z+.:-]|$))/i;

/** HTML that is safe to put in a page. Attachments keep their `attachment:` addresses. */
export const renderNote = (body: string): string =>
  DOMPurify.sanitize(parser.render(body), { ALLOWED_URI_REGEXP: ADDRESSES, USE_PROFILES: { html: true } });

/** Unlike a `blob:` address, this gives a picture no share in the app's origin, even when it is opened alone. */
export async function dataAddress(blob: Blob, type = blob.type): Promise<string> {
  return `data:${type};base64,${toBase64(new Uint8Array(await blob.arrayBuffer()))}`;
}

/** The same with its pictures in it. It belongs to a document that loads nothing, until it is put in a page. */
export async function renderWithPictures(body: string): Promise<HTMLElement> {
  const root = new DOMParser().parseFromString(renderNote(body), 'text/html').body;
  for (const image of root.querySelectorAll('img')) {
    const source = image.getAttribute('src') ?? '';
    if (source.startsWith('data:')) continue;
    const blob =
      source.startsWith(ATTACHMENT) &&
      (await readAttachment(source.slice(ATTACHMENT.length)).catch(() => undefined));
    if (blob) image.src = await dataAddress(blob);
    else image.replaceWith(image.alt || source);
  }
  return root;
}
