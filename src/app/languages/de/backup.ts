import { formatBytes, formatMoment, formatNumber, languageTag } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  backup: {
    backup: 'Sicherung',
    backupText:
      'Ihre Arbeit liegt nur in diesem Browser. Eine Sicherung ist eine Datei mit allem: Notizen, Anhängen, importierten Texten, Liedern, Listen und Einstellungen. Bewahren Sie sie woanders auf.',
    never: 'Sie haben auf diesem Gerät noch keine Sicherung erstellt.',
    last: (time) => `Letzte Sicherung: ${formatMoment(time)}.`,
    remind: 'Von Ihrer Arbeit gibt es keine aktuelle Sicherung.',
    protect: 'Hier erstellte Dateien mit einem Passwort schützen',
    backUp: 'Jetzt sichern',
    restore: 'Sicherung wiederherstellen…',
    restoreText: 'Das Wiederherstellen ergänzt Fehlendes und löscht nichts. Sie sehen vorher, was geschieht.',
    fileName: (day) => `Lectern-Sicherung ${day}`,
    syncFileName: (day) => `Lectern-Abgleich ${day}`,
    sync: 'Zwei Geräte abgleichen',
    syncText:
      'Speichern Sie hier eine Abgleichdatei und öffnen Sie sie auf dem anderen Gerät, dann umgekehrt. Löschungen werden übernommen. Wurde dasselbe auf beiden geändert, bleibt beides erhalten.',
    saveSync: 'Abgleichdatei speichern',
    openSync: 'Abgleichdatei öffnen…',
    syncNow: 'Jetzt abgleichen',
    synced: 'Dieses Gerät hat jetzt die Änderungen des anderen.',
    folderText:
      'Oder wählen Sie einen Ordner, den beide Geräte sehen, etwa den eines Cloud-Dienstes. Solange Lectern geöffnet ist, gleicht es dann jede Minute ab. Nur verschlüsselte Notizen sind dort verschlüsselt.',
    noFolders:
      'Dieser Browser kann nicht selbst über einen Ordner abgleichen. Chrome und Edge am Computer können es.',
    chooseFolder: 'Ordner wählen…',
    folder: (name) => `Abgleich über den Ordner „${name}“.`,
    syncedAt: (time) => `Letzter Abgleich: ${formatMoment(time)}.`,
    needsPermission: 'Der Abgleich wartet auf Ihre Erlaubnis, den Ordner zu verwenden.',
    strays: (title) =>
      `„${title}“ ist verschlüsselt, aber ein Abgleich oder eine Sicherung hat lesbare Notizen hinzugefügt. Sie bleiben auf diesem Gerät lesbar, bis Sie es entsperren.`,
    goUnlock: 'Zum Entsperren',
    syncFailed: 'Beim Abgleich über den Ordner gab es ein Problem.',
    allow: 'Erlauben',
    stop: 'Abgleich beenden',
    storage: 'Speicher',
    used: (used, quota) =>
      `Lectern belegt ${formatBytes(used)} der ${formatBytes(quota)}, die der Browser erlaubt.`,
    persistent: 'Der Browser hat zugesagt, die Daten bei Platzmangel nicht zu löschen.',
    notPersistent: 'Der Browser kann die Daten löschen, wenn der Platz auf dem Gerät knapp wird.',
    persist: 'Dauerhafte Speicherung anfordern',
    refused: 'Der Browser hat abgelehnt. Meist stimmt er zu, sobald Lectern installiert ist.',
    safari:
      'Safari löscht die Daten einer Website nach einer Woche ohne Besuch. Installieren Sie Lectern („Teilen“, dann „Zum Home-Bildschirm“ oder „Zum Dock hinzufügen“) und erstellen Sie Sicherungen. Die installierte App ist zunächst leer: Stellen Sie darin eine Sicherung wieder her.',
  },
  backupProblems: {
    damaged: () =>
      'Diese Sicherung ist beschädigt oder unvollständig. Nichts wurde geändert. Versuchen Sie eine andere Kopie.',
    tooNew: () =>
      'Diese Sicherung stammt von einem neueren Lectern. Aktualisieren Sie Lectern und versuchen Sie es erneut. Nichts wurde geändert.',
    notBackup: () => 'Dies ist keine Sicherung oder Abgleichdatei von Lectern. Nichts wurde geändert.',
    needsPassword: () => 'Diese Sicherung ist verschlüsselt. Geben Sie zuerst ihr Passwort ein.',
    wrongPassword: () => 'Dieses Passwort öffnet die Datei nicht. Nichts wurde geändert.',
  },
  merge: {
    password: 'Passwort der Datei',
    restore: 'Wiederherstellen',
    restored: 'Wiederhergestellt',
    open: 'Öffnen',
    reading: 'Vergleich mit diesem Gerät…',
    nothing: 'Dieses Gerät hat schon alles aus der Datei.',
    added: (count) => `Wird hinzugefügt: ${formatNumber(count)}`,
    updated: (count) => `Wird aktualisiert: ${formatNumber(count)}`,
    merged: (count) => `Auf beiden Seiten geändert, beides bleibt: ${formatNumber(count)}`,
    revived: (count) => `Hier gelöscht, wird zurückgeholt: ${formatNumber(count)}`,
    deleted: (count) => `Auf dem anderen Gerät gelöscht, wird hier gelöscht: ${formatNumber(count)}`,
    unchanged: (count) => `Schon vorhanden, bleibt unverändert: ${formatNumber(count)}`,
    unnamed: (count) =>
      `Markierungen und Einträge mit verschlüsseltem oder leerem Titel: ${formatNumber(count)}`,
    madeAt: (time) =>
      `Erstellt am ${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. Das Wiederherstellen löscht nichts.`,
    unknown: (tables) =>
      `Diese Version von Lectern kann einen Teil der Datei nicht übernehmen (${tables}). Behalten Sie die Datei und stellen Sie sie nach einer Aktualisierung erneut wieder her.`,
  },
} satisfies Partial<Catalogue>;
