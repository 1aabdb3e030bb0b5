<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { changeDisplay, currentDisplay } from '#services/display.ts';
  import { page } from '#services/navigation.svelte.ts';
  import { listWorkspaces, removeWorkspace, saveWorkspace, type Workspace } from '#services/workspaces.ts';
  import Dialog from '#ui/Dialog.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import IconButton from '#ui/IconButton.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { paneMessages as m } from './messages.ts';

  const { address, onclose }: { address: string; onclose: () => void } = $props();
  let list = $state.raw<Workspace[]>([]);
  let name = $state('');

  const update = (change?: Promise<unknown>): Promise<void> =>
    attempt(async () => (await change, (list = await listWorkspaces())));
  void update();

  function save(event: SubmitEvent): void {
    event.preventDefault();
    void update(
      saveWorkspace({
        name: name.trim(),
        address,
        display: $state.snapshot(currentDisplay()),
        savedAt: Date.now(),
      }),
    );
    name = '';
  }

  function open(workspace: Workspace): void {
    changeDisplay(workspace.display);
    page.go(workspace.address);
    onclose();
  }

  function remove(workspace: Workspace): void {
    void update(removeWorkspace(workspace.name));
    notices.show({
      text: m.removed(workspace.name),
      action: { label: uiMessages.undo, run: () => void update(saveWorkspace(workspace)) },
    });
  }
</script>

<Dialog title={m.workspaces} {onclose}>
  <form class="stack" onsubmit={save}>
    <TextField label={m.name} hint={m.hint} bind:value={name} />
    <button class="button primary" disabled={!name.trim()}>{uiMessages.save}</button>
  </form>
  {#each list as workspace (workspace.name)}
    <div>
      <button class="menu-item" onclick={() => open(workspace)}><bdi>{workspace.name}</bdi></button>
      <IconButton icon={X} label={m.remove(workspace.name)} onclick={() => remove(workspace)} />
    </div>
  {/each}
</Dialog>

<style>
  div {
    display: flex;
    margin-top: 6px;
  }
</style>
