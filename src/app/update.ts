import { updateProblems, updates } from '#services/updates.svelte.ts';
import { messageOf } from '#ui/language.ts';
import { attempt, notices } from '#ui/notices.svelte.ts';
import { recoveryMessages as m } from './messages/recovery.ts';

/** What an Update button does. Unsaved work may be given up; a projection may not. */
export async function update(): Promise<void> {
  await updates.apply().catch((error: unknown) => {
    const text = messageOf(error);
    const run = (): void => void attempt(() => updates.apply({ dropsUnsaved: true }));
    const mayInsist = text === updateProblems.unsaved().message;
    notices.show({ text, isError: true, action: mayInsist ? { label: m.updateAnyway, run } : undefined });
  });
}
