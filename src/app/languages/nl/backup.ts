import { formatBytes, formatMoment, formatNumber, languageTag } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  backup: {
    backup: 'Back-up',
    backupText:
      'Je werk staat alleen in deze browser. Een back-up is één bestand met alles erin: notities, bijlagen, geïmporteerde teksten, liederen, lijsten en instellingen. Bewaar het ergens anders.',
    never: 'Je hebt op dit apparaat nog geen back-up gemaakt.',
    last: (time) => `Laatste back-up: ${formatMoment(time)}.`,
    remind: 'Er is geen recente back-up van je werk.',
    protect: 'Hier gemaakte bestanden met een wachtwoord beveiligen',
    backUp: 'Nu back-up maken',
    restore: 'Back-up terugzetten…',
    restoreText:
      'Terugzetten vult aan wat ontbreekt en verwijdert niets. Je ziet eerst wat er gaat gebeuren.',
    fileName: (day) => `Lectern-back-up ${day}`,
    syncFileName: (day) => `Lectern-synchronisatie ${day}`,
    sync: 'Twee apparaten synchroniseren',
    syncText:
      'Sla hier een synchronisatiebestand op en open het op het andere apparaat, en doe daarna hetzelfde andersom. Verwijderingen gaan mee. Is hetzelfde op beide gewijzigd, dan blijven beide versies bewaard.',
    saveSync: 'Synchronisatiebestand opslaan',
    openSync: 'Synchronisatiebestand openen…',
    syncNow: 'Nu synchroniseren',
    synced: 'Dit apparaat heeft nu de wijzigingen van het andere.',
    folderText:
      'Of kies een map die beide apparaten zien, zoals die van een clouddienst. Zolang Lectern open is, synchroniseert het dan elke minuut. Alleen versleutelde notities zijn daar versleuteld.',
    noFolders:
      'Deze browser kan niet zelf via een map synchroniseren. Chrome en Edge op een computer kunnen dat wel.',
    chooseFolder: 'Map kiezen…',
    folder: (name) => `Synchroniseert via de map ‘${name}’.`,
    syncedAt: (time) => `Laatst gesynchroniseerd: ${formatMoment(time)}.`,
    needsPermission: 'Het synchroniseren wacht op je toestemming om de map te gebruiken.',
    strays: (title) =>
      `‘${title}’ is versleuteld, maar een synchronisatie of back-up heeft er leesbare notities aan toegevoegd. Die blijven op dit apparaat leesbaar tot je het ontgrendelt.`,
    goUnlock: 'Naar ontgrendelen',
    syncFailed: 'Er ging iets mis bij het synchroniseren via de map.',
    allow: 'Toestaan',
    stop: 'Stoppen met synchroniseren',
    storage: 'Opslag',
    used: (used, quota) =>
      `Lectern gebruikt ${formatBytes(used)} van de ${formatBytes(quota)} die de browser toestaat.`,
    persistent: 'De browser heeft toegezegd de gegevens niet te wissen om ruimte te maken.',
    notPersistent: 'De browser kan de gegevens wissen als het apparaat vol raakt.',
    persist: 'Browser vragen ze te bewaren',
    refused: 'De browser heeft geweigerd. Meestal stemt hij toe zodra Lectern is geïnstalleerd.',
    safari:
      'Safari wist de gegevens van een site na een week zonder bezoek. Installeer Lectern (‘Deel’, dan ‘Zet op beginscherm’ of ‘Voeg toe aan Dock’) en maak back-ups. De geïnstalleerde app begint leeg: zet er een back-up in terug.',
  },
  backupProblems: {
    damaged: () =>
      'Deze back-up is beschadigd of onvolledig. Er is niets gewijzigd. Probeer een andere kopie.',
    tooNew: () =>
      'Deze back-up komt van een nieuwere Lectern. Werk Lectern bij en probeer het opnieuw. Er is niets gewijzigd.',
    notBackup: () => 'Dit is geen back-up of synchronisatiebestand van Lectern. Er is niets gewijzigd.',
    needsPassword: () => 'Deze back-up is versleuteld. Geef eerst het wachtwoord.',
    wrongPassword: () => 'Met dat wachtwoord gaat dit bestand niet open. Er is niets gewijzigd.',
  },
  merge: {
    password: 'Wachtwoord van het bestand',
    restore: 'Terugzetten',
    restored: 'Teruggezet',
    open: 'Openen',
    reading: 'Vergelijken met dit apparaat…',
    nothing: 'Dit apparaat heeft alles uit het bestand al.',
    added: (count) => `Wordt toegevoegd: ${formatNumber(count)}`,
    updated: (count) => `Wordt bijgewerkt: ${formatNumber(count)}`,
    merged: (count) => `Aan beide kanten gewijzigd, beide blijven: ${formatNumber(count)}`,
    revived: (count) => `Hier verwijderd, wordt teruggehaald: ${formatNumber(count)}`,
    deleted: (count) => `Op het andere apparaat verwijderd, wordt hier verwijderd: ${formatNumber(count)}`,
    unchanged: (count) => `Al aanwezig, blijft ongewijzigd: ${formatNumber(count)}`,
    unnamed: (count) => `Markeringen en items met een versleutelde of lege titel: ${formatNumber(count)}`,
    madeAt: (time) =>
      `Gemaakt op ${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. Terugzetten verwijdert niets.`,
    unknown: (tables) =>
      `Deze versie van Lectern kan een deel van het bestand niet overnemen (${tables}). Bewaar het bestand en zet het na een update opnieuw terug.`,
  },
} satisfies Partial<Catalogue>;
