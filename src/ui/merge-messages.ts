import { defineMessages, formatNumber, languageTag } from './language.ts';

export const mergeMessages = defineMessages('merge', {
  password: 'Password of the file',
  restore: 'Restore',
  restored: 'Restored',
  open: 'Open it',
  reading: 'Comparing with this device…',
  nothing: 'This device already has everything in the file.',
  added: (count: number) => `To be added: ${formatNumber(count)}`,
  updated: (count: number) => `To be brought up to date: ${formatNumber(count)}`,
  merged: (count: number) => `Changed on both sides, and both kept: ${formatNumber(count)}`,
  revived: (count: number) => `Deleted here, and to be brought back: ${formatNumber(count)}`,
  deleted: (count: number) => `Deleted on the other device, and to be deleted here: ${formatNumber(count)}`,
  unchanged: (count: number) => `Already here, and left as they are: ${formatNumber(count)}`,
  unnamed: (count: number) =>
    `Highlights, and items whose title is encrypted or empty: ${formatNumber(count)}`,
  madeAt: (time: number) =>
    `Made on ${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. Restoring deletes nothing.`,
  unknown: (tables: string) =>
    `This version of Lectern cannot take some of the file (${tables}). Keep the file, and restore it again after an update.`,
});
