import type { Table } from 'dexie';
import type { OwnDictionary, OwnText, TextPart } from './tables/own-texts.ts';
import { userTable } from './user-database.ts';

export const ownTexts = (): Table<OwnText, string> => userTable('ownTexts');
export const ownDictionaries = (): Table<OwnDictionary, string> => userTable('dictionaries');
export const textParts = (): Table<TextPart, string> => userTable('textParts');
