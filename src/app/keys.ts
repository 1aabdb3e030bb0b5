import { currentCommands } from '#services/commands.svelte.ts';
import { keyNames } from './messages/shell.ts';

const IS_MAC = /Mac|iPad|iPhone/.test(navigator.userAgent);

export function keyName(event: KeyboardEvent): string {
  const isCharacter = event.key.length === 1;
  // Shift is already part of a sign such as "?".
  const namesShift = event.shiftKey && (!isCharacter || /\p{L}/u.test(event.key));
  const modifiers = [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'Mod',
    event.altKey && 'Alt',
    namesShift && 'Shift',
  ];
  return [...modifiers.filter(Boolean), isCharacter ? event.key.toLowerCase() : event.key].join('+');
}

export const worksWhileTyping = (key: string): boolean => /^(Mod\+|Alt\+|(Shift\+)?F\d)/.test(key);

/** Runs the command that a key stands for, unless a field or a dialog has the use of it. */
export function runKey(event: KeyboardEvent): void {
  // Autofill sends key events that have no key.
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  // On Windows, AltGr looks like Ctrl and Alt, but types a character.
  if (event.getModifierState('AltGraph')) return;
  const name = keyName(event);
  const target = event.target instanceof Element ? event.target : undefined;
  const isPlain = !worksWhileTyping(name);
  if (
    target?.closest('dialog[open]') ||
    (isPlain && target?.closest('input, textarea, select, [contenteditable]'))
  )
    return;
  const command = currentCommands().find(({ key }) => key === name);
  if (!command) return;
  event.preventDefault();
  command.run();
}

const SIGNS: Partial<Record<string, string>> = {
  Mod: IS_MAC ? '⌘' : undefined,
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

export function describeKey(key: string): string {
  return key
    .split('+')
    .map(
      (part) =>
        SIGNS[part] ??
        (keyNames as Partial<Record<string, string>>)[part] ??
        (part.length === 1 ? part.toUpperCase() : part),
    )
    .join(' ');
}
