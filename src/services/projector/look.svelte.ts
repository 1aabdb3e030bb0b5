import { USUAL_LOOK, type Look } from '#core/projector/slides.ts';
import { userTable } from '#store/user-database.ts';
import { reportUnread } from '../storage-failure.svelte.ts';

export { FONTS, THEMES, TYPE, USUAL_LOOK } from '#core/projector/slides.ts';

const ID = 'look';
const table = userTable<Look & { id: string; changedAt: number }>('projectorLooks');

class ProjectorLook {
  value = $state.raw<Look>(USUAL_LOOK);

  /** Another tab may have changed it. */
  async load(): Promise<Look> {
    return (this.value = { ...USUAL_LOOK, ...(await table.get(ID).catch(reportUnread)) });
  }

  async change(changes: Partial<Look>): Promise<void> {
    this.value = { ...this.value, ...changes };
    await table.put({ ...this.value, id: ID, changedAt: Date.now() });
  }
}

export const look = new ProjectorLook();
