import { plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  argumentProblems: {
    notAnObject: () => 'Dieser Aufruf erwartet ein Objekt, wie { text: "kjv" }.',
    notAString: (name, value) => `„${name}“ muss eine Zeichenkette sein, nicht ${value}.`,
    notAWholeNumber: (name, least, value) =>
      `„${name}“ muss eine ganze Zahl ab ${least} sein, nicht ${value}.`,
  },
  keys: {
    title: 'Tastenkürzel',
    filter: 'Befehl suchen',
    hint: 'Dies sind die Befehle dieser Ansicht. Wählen Sie einen und drücken Sie seine neuen Tasten. Die Rücktaste entfernt sein Kürzel.',
    none: 'Keines',
    press: 'Tasten drücken…',
    reset: 'Alle Standardkürzel wiederherstellen',
    needsModifier:
      'Halten Sie Strg, ⌘ oder Alt gedrückt oder nehmen Sie eine Funktionstaste, damit Sie weiter schreiben können.',
    reserved: 'Diese Tasten sind für Kopieren, Einfügen, Auswählen und Rückgängig reserviert.',
    taken: (key, label) => `${key} war das Kürzel für „${label}“; dieser Befehl hat nun keines.`,
  },
  list: {
    openInPane: 'In Teilfenster öffnen',
    removeDuplicates: 'Duplikate entfernen',
    removeRow: 'Diese Zeile entfernen',
    removed: (count) => plural(count, { one: '# Zeile ist entfernt.', other: '# Zeilen sind entfernt.' }),
    restoreAll: 'Alle wiederherstellen',
    sendTo: 'An anderes Werkzeug senden',
    previous: 'Vorherige Zeile',
    next: 'Nächste Zeile',
    chartActions: (title) => `Diagramm „${title}“ exportieren`,
    savePng: 'Als Bild speichern (PNG)',
  },
  poolProblems: {
    workerFailed: () => 'Die Berechnung brach unerwartet ab. Bitte versuchen Sie es erneut.',
  },
  settings: {
    modelMade: 'Die Übersetzungen der Oberfläche stammen von einem KI-Modell.',
    theme: 'Design',
    system: 'Wie das Gerät',
    light: 'Hell',
    sepia: 'Sepia',
    dark: 'Dunkel',
    installing: 'Installieren',
    install: 'Lectern installieren',
    installed: 'Lectern ist auf diesem Gerät installiert.',
    installWhy:
      'Installiert öffnet sich Lectern in einem eigenen Fenster, und der Browser bewahrt seine Daten besser auf.',
    installHow:
      'Wählen Sie im Menü des Browsers „Installieren“ oder „Zum Home-Bildschirm“. Auf iPad und iPhone steht es unter „Teilen“.',
    credits: 'Texte und Nachweise',
    about:
      'Lectern ist freie Software unter der MIT-Lizenz. Es hat kein Konto und kein Tracking und kontaktiert keine andere Website.',
    fonts: 'Schriften',
    fontsCredit: 'Gentium Plus von SIL International und Noto Serif Hebrew vom Noto Project.',
  },
  storageProblems: {
    noFiles: () =>
      'Der Browser wollte die Datei nicht speichern. In einem privaten Fenster behält er womöglich nur Text; verwenden Sie ein normales.',
  },
} satisfies Partial<Catalogue>;
