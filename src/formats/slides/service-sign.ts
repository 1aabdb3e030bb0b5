/** The first entry of an exported order of service. */
export const SERVICE_ENTRY = 'lectern-service.json';
const FIRST_NAME_AT = 30;

export const opensAsService = (opening: string): boolean => opening.startsWith(SERVICE_ENTRY, FIRST_NAME_AT);
