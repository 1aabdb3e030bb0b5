// What the features declare, read from their source, so that a new screen joins the tests by itself.
import { readdirSync, readFileSync } from 'node:fs';

const FEATURES = new URL('../../src/features/', import.meta.url);

/** The `name` or `manual` of every screen. */
export const declared = (field) =>
  readdirSync(FEATURES, { recursive: true })
    .filter((path) => /(^|[/\\])screen\.ts$/.test(path))
    .flatMap((path) => [
      ...readFileSync(new URL(path, FEATURES), 'utf8').matchAll(new RegExp(`\\b${field}: '(.+?)'`, 'g')),
    ])
    .map(([, value]) => value);
