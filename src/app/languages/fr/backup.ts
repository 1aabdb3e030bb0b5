import { formatBytes, formatMoment, formatNumber, languageTag } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  backup: {
    backup: 'Sauvegarde',
    backupText:
      'Votre travail n’est conservé que dans ce navigateur. Une sauvegarde réunit tout en un fichier\u00a0: notes, pièces jointes, textes importés, cantiques, listes et réglages. Gardez-la ailleurs.',
    never: 'Vous n’avez fait aucune sauvegarde sur cet appareil.',
    last: (time) => `Dernière sauvegarde\u00a0: ${formatMoment(time)}.`,
    remind: 'Votre travail n’a pas de sauvegarde récente.',
    protect: 'Protéger par un mot de passe les fichiers créés ici',
    backUp: 'Sauvegarder',
    restore: 'Restaurer une sauvegarde…',
    restoreText:
      'La restauration ajoute ce qui manque et ne supprime rien. Vous voyez d’abord ce qu’elle fera.',
    fileName: (day) => `Sauvegarde Lectern ${day}`,
    syncFileName: (day) => `Synchronisation Lectern ${day}`,
    sync: 'Synchroniser deux appareils',
    syncText:
      'Enregistrez ici un fichier de synchronisation et ouvrez-le sur l’autre appareil, puis faites l’inverse. Les suppressions sont reportées. Si un élément a changé des deux côtés, les deux versions sont gardées.',
    saveSync: 'Enregistrer un fichier de synchro',
    openSync: 'Ouvrir un fichier de synchro…',
    syncNow: 'Synchroniser',
    synced: 'Cet appareil a reçu les modifications de l’autre.',
    folderText:
      'Ou choisissez un dossier commun aux deux appareils, par exemple dans un service cloud. Lectern se synchronise alors chaque minute tant qu’il est ouvert. Seules les notes chiffrées y sont chiffrées.',
    noFolders:
      'Ce navigateur ne peut pas se synchroniser seul par un dossier. Chrome et Edge le peuvent sur ordinateur.',
    chooseFolder: 'Choisir un dossier…',
    folder: (name) => `Synchronisation par le dossier «\u00a0${name}\u00a0».`,
    syncedAt: (time) => `Dernière synchronisation\u00a0: ${formatMoment(time)}.`,
    needsPermission: 'La synchronisation attend votre autorisation d’accès au dossier.',
    strays: (title) =>
      `«\u00a0${title}\u00a0» est chiffré, mais une synchronisation ou une sauvegarde y a ajouté des notes lisibles. Elles le restent sur cet appareil jusqu’à ce que vous le déverrouilliez.`,
    goUnlock: 'Aller le déverrouiller',
    syncFailed: 'La synchronisation par le dossier a rencontré un problème.',
    allow: 'Autoriser',
    stop: 'Arrêter la synchronisation',
    storage: 'Stockage',
    used: (used, quota) =>
      `Lectern utilise ${formatBytes(used)} sur les ${formatBytes(quota)} qu’accorde le navigateur.`,
    persistent: 'Le navigateur s’est engagé à ne pas effacer ces données pour faire de la place.',
    notPersistent: 'Le navigateur peut effacer ces données si l’appareil manque de place.',
    persist: 'Demander au navigateur de les garder',
    refused: 'Le navigateur a refusé. Il accepte en général une fois Lectern installé.',
    safari:
      'Safari efface les données d’un site après une semaine sans visite. Installez Lectern (Partager, puis Sur l’écran d’accueil ou Ajouter au Dock) et faites des sauvegardes. L’application installée est vide au départ\u00a0: restaurez-y une sauvegarde.',
  },
  backupProblems: {
    damaged: () =>
      'Cette sauvegarde est endommagée ou incomplète. Rien n’a été modifié. Essayez-en une autre copie.',
    tooNew: () =>
      'Cette sauvegarde vient d’un Lectern plus récent. Mettez Lectern à jour, puis réessayez. Rien n’a été modifié.',
    notBackup: () =>
      'Ce n’est ni une sauvegarde ni un fichier de synchronisation de Lectern. Rien n’a été modifié.',
    needsPassword: () => 'Cette sauvegarde est chiffrée. Saisissez d’abord son mot de passe.',
    wrongPassword: () => 'Ce mot de passe n’ouvre pas ce fichier. Rien n’a été modifié.',
  },
  merge: {
    password: 'Mot de passe du fichier',
    restore: 'Restaurer',
    restored: 'Restauration terminée',
    open: 'Ouvrir',
    reading: 'Comparaison avec cet appareil…',
    nothing: 'Cet appareil a déjà tout le contenu du fichier.',
    added: (count) => `À ajouter\u00a0: ${formatNumber(count)}`,
    updated: (count) => `À mettre à jour\u00a0: ${formatNumber(count)}`,
    merged: (count) => `Modifiés des deux côtés, les deux versions gardées\u00a0: ${formatNumber(count)}`,
    revived: (count) => `Supprimés ici, à rétablir\u00a0: ${formatNumber(count)}`,
    deleted: (count) => `Supprimés sur l’autre appareil, à supprimer ici\u00a0: ${formatNumber(count)}`,
    unchanged: (count) => `Déjà présents, laissés tels quels\u00a0: ${formatNumber(count)}`,
    unnamed: (count) => `Surlignages et éléments au titre chiffré ou vide\u00a0: ${formatNumber(count)}`,
    madeAt: (time) =>
      `Fichier créé le ${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. La restauration ne supprime rien.`,
    unknown: (tables) =>
      `Cette version de Lectern ne peut pas reprendre une partie du fichier (${tables}). Gardez-le et restaurez-le de nouveau après une mise à jour.`,
  },
} satisfies Partial<Catalogue>;
