import type { Problem } from '#core/problem.ts';
import type { Areas } from './areas.ts';

type Translated<Message> = Message extends (...args: infer Args) => string | Problem
  ? (...args: Args) => string
  : string;

/** Every message of the app. A translation has this type, so one that lacks a message does not compile. */
export type Catalogue = {
  [Name in keyof Areas]: { [Key in keyof Areas[Name]]: Translated<Areas[Name][Key]> };
};
