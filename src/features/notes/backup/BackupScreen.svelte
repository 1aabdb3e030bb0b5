<script lang="ts">
  import { makeBackup, makeSyncFile } from '#services/backup/backup.ts';
  import { folderSync } from '#services/backup/folder-sync.svelte.ts';
  import { lastBackupAt, usesSyncFolder } from '#services/backup/settings.ts';
  import { askForPersistence, isBackupOld, mayBeCleared, storageState } from '#services/backup/storage.ts';
  import { dropped } from '#services/drops.svelte.ts';
  import { useNavigator } from '#services/navigation.svelte.ts';
  import { dayOf } from '#services/notes/tasks.ts';
  import Check from '#ui/fields/Check.svelte';
  import TextField from '#ui/fields/TextField.svelte';
  import { Job } from '#ui/job.svelte.ts';
  import JobStatus from '#ui/JobStatus.svelte';
  import { uiMessages } from '#ui/messages.ts';
  import { attempt, notices } from '#ui/notices.svelte.ts';
  import { download } from '#ui/output.ts';
  import { showDialog } from '../dialogs/show.ts';
  import FileButton from '#ui/FileButton.svelte';
  import { noteMessages } from '../messages.ts';
  import { noteLabels } from '../screen.ts';
  import { backupMessages as m } from './messages.ts';
  import SyncDialog from './SyncDialog.svelte';

  const navigator = useNavigator();
  const job = new Job<void>();
  const lock = $state({ isOn: false, password: '', again: '' });
  const canSave = $derived(
    !job.isRunning && (!lock.isOn || (lock.password !== '' && lock.password === lock.again)),
  );
  let storage = $state.raw(storageState());

  if (usesSyncFolder.value) void folderSync.run();

  function save(make: typeof makeBackup, name: (day: string) => string): Promise<void> {
    const password = lock.isOn ? lock.password : '';
    return job.run(async (control) => {
      download(await make(password, control), `${name(dayOf(Date.now()))}.zip${password && '.age'}`);
      if (make === makeBackup) lastBackupAt.value = Date.now();
    });
  }

  function restore(files: File[]): void {
    dropped.items = files;
    navigator.go('#/import');
  }

  async function persist(): Promise<void> {
    if (!(await askForPersistence())) notices.show({ text: m.refused });
    storage = storageState();
  }
</script>

<div class="page">
  <div class="stack">
    <h1>{noteLabels.backup}</h1>
    {#if mayBeCleared()}<p class="card error">{m.safari}</p>{/if}
    <section class="card stack">
      <h2>{m.backup}</h2>
      <p>{m.backupText}</p>
      <p class:error={isBackupOld()}>{lastBackupAt.value ? m.last(lastBackupAt.value) : m.never}</p>
      <Check label={m.protect} bind:checked={lock.isOn} />
      {#if lock.isOn}
        <TextField
          label={noteMessages.password}
          hint={noteMessages.noRecovery}
          type="password"
          autocomplete="new-password"
          bind:value={lock.password}
        />
        <TextField
          label={noteMessages.repeatPassword}
          error={lock.again && lock.again !== lock.password ? noteMessages.passwordsDiffer : undefined}
          type="password"
          autocomplete="new-password"
          bind:value={lock.again}
        />
      {/if}
      <div class="cluster">
        <button class="button primary" disabled={!canSave} onclick={() => save(makeBackup, m.fileName)}>
          {m.backUp}
        </button>
        <FileButton label={m.restore} onfiles={restore} />
      </div>
      <JobStatus {job} label={uiMessages.working} />
      <p class="small soft">{m.restoreText}</p>
    </section>

    <section class="card stack">
      <h2>{m.sync}</h2>
      <p>{m.syncText}</p>
      <div class="cluster">
        <button class="button" disabled={!canSave} onclick={() => save(makeSyncFile, m.syncFileName)}>
          {m.saveSync}
        </button>
        <FileButton label={m.openSync} onfiles={([file]) => showDialog(SyncDialog, { file })} />
      </div>
      {#if folderSync.name !== undefined}
        <p role="status">
          {m.folder(folderSync.name)}
          {folderSync.needsPermission
            ? m.needsPermission
            : folderSync.syncedAt && m.syncedAt(folderSync.syncedAt)}
        </p>
        {#each folderSync.failures as [file, reason] (file)}<p class="error small" role="alert">
            {file}: {reason}
          </p>{/each}
        <div class="cluster">
          <button
            class="button"
            disabled={folderSync.isRunning}
            onclick={() => attempt(() => folderSync.allow())}
          >
            {m.syncNow}
          </button>
          <button class="button" onclick={() => attempt(() => folderSync.stop())}>{m.stop}</button>
        </div>
      {:else if folderSync.isPossible}
        <p>{m.folderText}</p>
        <div>
          <button class="button" onclick={() => attempt(() => folderSync.choose())}>{m.chooseFolder}</button>
        </div>
      {:else}
        <p class="small soft">{m.noFolders}</p>
      {/if}
    </section>

    <section class="card stack">
      <h2>{m.storage}</h2>
      {#await storage then { used, quota, isPersistent }}
        {#if used !== undefined && quota}<p>{m.used(used, quota)}</p>{/if}
        <p>{isPersistent ? m.persistent : m.notPersistent}</p>
        {#if !isPersistent}<div>
            <button class="button" onclick={() => attempt(persist)}>{m.persist}</button>
          </div>{/if}
      {/await}
    </section>
  </div>
</div>
