/** The first entry of an exported order of service. */
export const SERVICE_ENTRY = 'lectern-service.json';
const FIRST_NAME_AT = 30;

export async function isServiceFile(file: Blob): Promise<boolean> {
  return (await file.slice(FIRST_NAME_AT, FIRST_NAME_AT + SERVICE_ENTRY.length).text()) === SERVICE_ENTRY;
}
