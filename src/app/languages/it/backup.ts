import { formatBytes, formatMoment, formatNumber, languageTag } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  backup: {
    backup: 'Backup',
    backupText:
      'Il tuo lavoro è conservato solo in questo browser. Un backup è un unico file che contiene tutto: note, allegati, testi importati, inni, elenchi e impostazioni. Conservalo altrove.',
    never: 'Non hai ancora fatto un backup su questo dispositivo.',
    last: (time) => `Ultimo backup: ${formatMoment(time)}.`,
    remind: 'Non c’è un backup recente del tuo lavoro.',
    protect: 'Proteggi con una password i file creati qui',
    backUp: 'Fai un backup ora',
    restore: 'Ripristina un backup…',
    restoreText: 'Il ripristino aggiunge ciò che manca e non elimina nulla. Prima ti mostra che cosa farà.',
    fileName: (day) => `Backup Lectern ${day}`,
    syncFileName: (day) => `Sincronizzazione Lectern ${day}`,
    sync: 'Sincronizza due dispositivi',
    syncText:
      'Salva qui un file di sincronizzazione e aprilo sull’altro dispositivo, poi fai l’inverso. Si trasmettono anche le eliminazioni. Se entrambi hanno modificato la stessa cosa, restano le due versioni.',
    saveSync: 'Salva un file di sincronizzazione',
    openSync: 'Apri un file di sincronizzazione…',
    syncNow: 'Sincronizza ora',
    synced: 'Ora questo dispositivo ha le modifiche dell’altro.',
    folderText:
      'Oppure scegli una cartella visibile a entrambi i dispositivi, ad esempio quella di un servizio cloud. Finché è aperto, Lectern sincronizza ogni minuto. Lì sono protette solo le note già cifrate.',
    noFolders:
      'Questo browser non può sincronizzare da solo tramite una cartella. Possono farlo Chrome ed Edge su computer.',
    chooseFolder: 'Scegli una cartella…',
    folder: (name) => `Sincronizzazione tramite la cartella «${name}».`,
    syncedAt: (time) => `Ultima sincronizzazione: ${formatMoment(time)}.`,
    needsPermission: 'La sincronizzazione attende il tuo permesso di usare la cartella.',
    strays: (title) =>
      `«${title}» è cifrato, ma una sincronizzazione o un backup vi ha aggiunto note in chiaro. Restano leggibili su questo dispositivo finché non lo sblocchi.`,
    goUnlock: 'Vai a sbloccarlo',
    syncFailed: 'La sincronizzazione tramite la cartella ha avuto un problema.',
    allow: 'Consenti',
    stop: 'Non sincronizzare più',
    storage: 'Spazio di archiviazione',
    used: (used, quota) => `Lectern usa ${formatBytes(used)} su ${formatBytes(quota)} concessi dal browser.`,
    persistent: 'Il browser si è impegnato a non cancellare i dati per fare spazio.',
    notPersistent: 'Il browser può cancellare i dati se lo spazio sul dispositivo finisce.',
    persist: 'Chiedi al browser di conservarli',
    refused: 'Il browser ha rifiutato. Di solito accetta dopo l’installazione di Lectern.',
    safari:
      'Safari elimina i dati di un sito dopo una settimana senza visite. Installa Lectern (Condividi, poi Aggiungi alla schermata Home o Aggiungi al Dock) e fai dei backup. L’app installata parte vuota: ripristinaci un backup.',
  },
  backupProblems: {
    damaged: () =>
      'Questo backup è danneggiato o incompleto. Nulla è stato modificato. Prova con un’altra copia.',
    tooNew: () =>
      'Questo backup viene da una versione più recente di Lectern. Aggiorna Lectern e riprova. Nulla è stato modificato.',
    notBackup: () => 'Non è un backup né un file di sincronizzazione di Lectern. Nulla è stato modificato.',
    needsPassword: () => 'Questo backup è cifrato. Inserisci prima la password.',
    wrongPassword: () => 'Questa password non apre il file. Nulla è stato modificato.',
  },
  merge: {
    password: 'Password del file',
    restore: 'Ripristina',
    restored: 'Ripristinato',
    open: 'Apri',
    reading: 'Confronto con questo dispositivo…',
    nothing: 'Questo dispositivo ha già tutto ciò che c’è nel file.',
    added: (count) => `Da aggiungere: ${formatNumber(count)}`,
    updated: (count) => `Da aggiornare: ${formatNumber(count)}`,
    merged: (count) =>
      `Modificati da entrambe le parti, con le due versioni conservate: ${formatNumber(count)}`,
    revived: (count) => `Eliminati qui e da recuperare: ${formatNumber(count)}`,
    deleted: (count) => `Eliminati sull’altro dispositivo e da eliminare qui: ${formatNumber(count)}`,
    unchanged: (count) => `Già presenti e lasciati invariati: ${formatNumber(count)}`,
    unnamed: (count) => `Evidenziazioni ed elementi con titolo cifrato o vuoto: ${formatNumber(count)}`,
    madeAt: (time) =>
      `Data di creazione: ${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. Il ripristino non elimina nulla.`,
    unknown: (tables) =>
      `Questa versione di Lectern non può leggere una parte del file (${tables}). Conservalo e ripristinalo di nuovo dopo un aggiornamento.`,
  },
} satisfies Partial<Catalogue>;
