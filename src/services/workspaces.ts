import type { Workspace } from '#store/tables/workspaces.ts';
import { userTable } from '#store/user-database.ts';

export type { Workspace };

const table = userTable<Workspace>('workspaces');

export const listWorkspaces = (): Promise<Workspace[]> => table.toArray();
/** Replaces any of the same name. */
export const saveWorkspace = (workspace: Workspace): Promise<string> => table.put(workspace);
export const removeWorkspace = (name: string): Promise<void> => table.delete(name);
