import { defineMessages } from './language.ts';
import { notices } from './notices.svelte.ts';

/** The words of every screen that can send something to the projector. */
export const projectingMessages = defineMessages('projecting', {
  projector: 'Projector',
  project: 'Project',
  projectLive: 'Project this matrix live',
  stopLive: 'Hold the projected matrix still',
  asSlides: 'Project as slides',
  byParagraph: 'Project a paragraph at a time',
  addToService: 'Add to the order of service',
  sent: 'Sent to the projector.',
  added: (title: string) => `Added “${title}” to the order of service.`,
});

export const saySent = (): void => void notices.show({ text: projectingMessages.sent });
export const sayAdded = ({ title }: { title: string }): void =>
  void notices.show({ text: projectingMessages.added(title) });
