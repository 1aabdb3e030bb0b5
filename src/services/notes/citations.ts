export async function indexNotes(): Promise<void> {}
