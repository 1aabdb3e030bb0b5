/**
 * Failures of storage that no screen was waiting for. The shell tells of each kind once, since an empty list looks like
 * lost work.
 */
export const storageFailure = $state({ unread: false, unsaved: false });

const reporter =
  (kind: keyof typeof storageFailure) =>
  (error: unknown): undefined => {
    console.warn(error);
    storageFailure[kind] = true;
  };

export const reportUnread = reporter('unread');
export const reportUnsaved = reporter('unsaved');
