import { ATTACHMENT } from '#services/notes/render.ts';
import { saveAttachment } from './attaching.ts';
import type { EditorContext } from './plugin.ts';

/** Any other kind of address, such as `javascript:`, leads nowhere. */
export const canFollow = (address: string): boolean => /^(#\/|attachment:|https?:|mailto:)/i.test(address);

export async function follow(editor: Pick<EditorContext, 'go'>, address: string): Promise<void> {
  if (address.startsWith('#/')) editor.go(address);
  else if (address.startsWith(ATTACHMENT)) await saveAttachment(address.slice(ATTACHMENT.length));
  else if (canFollow(address)) open(address, '_blank', 'noopener,noreferrer');
}
