import { readBibtex } from '#formats/bibtex.ts';
import { expose } from './bridge.ts';

const api = { readBibtex };

export type BibtexApi = typeof api;
expose(api);
