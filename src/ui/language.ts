/** What views need to speak to the user. */
export { isCancellation } from '#core/job.ts';
export {
  defineMessages,
  formatBytes,
  formatMoment,
  formatNumber,
  isolated,
  languageTag,
  plural,
} from '#core/messages.ts';
export { messageOf } from '#core/problem.ts';
