export * from '#core/timeline/chronology.ts';
export { timelineNames } from '#core/timeline/facts.ts';
