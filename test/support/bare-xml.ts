// The baseline of the import benchmark: the importer's own XML parser, with nothing listening.
import { SaxesParser } from 'saxes';

export const parse = async (file) => void new SaxesParser().write(await file.text()).close();
