import { findInTexts } from '#core/writing/replace.ts';
import { expose } from './bridge.ts';

const api = { findInTexts };

export type FindTextApi = typeof api;
expose(api);
