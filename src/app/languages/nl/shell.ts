import { plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  argumentProblems: {
    notAnObject: () => 'Deze aanroep verwacht één object, zoals { text: "kjv" }.',
    notAString: (name, value) => `‘${name}’ moet een string zijn, niet ${value}.`,
    notAWholeNumber: (name, least, value) =>
      `‘${name}’ moet een geheel getal vanaf ${least} zijn, niet ${value}.`,
  },
  keys: {
    title: 'Sneltoetsen',
    filter: 'Opdracht zoeken',
    hint: 'Dit zijn de opdrachten van dit scherm. Kies er een en druk op de nieuwe toetsen. Backspace haalt de sneltoets weg.',
    none: 'Geen',
    press: 'Druk op de toetsen…',
    reset: 'Alle standaardtoetsen herstellen',
    needsModifier: 'Houd Ctrl, ⌘ of Alt ingedrukt of gebruik een functietoets, zodat je kunt blijven typen.',
    reserved: 'Deze toetsen zijn gereserveerd voor kopiëren, plakken, selecteren en ongedaan maken.',
    taken: (key, label) => `${key} was de sneltoets van ‘${label}’; die opdracht heeft er nu geen.`,
  },
  list: {
    openInPane: 'Openen in een paneel',
    removeDuplicates: 'Dubbele verwijderen',
    removeRow: 'Deze rij verwijderen',
    removed: (count) => plural(count, { one: '# rij is verwijderd.', other: '# rijen zijn verwijderd.' }),
    restoreAll: 'Alles terugzetten',
    sendTo: 'Naar ander hulpmiddel sturen',
    previous: 'Vorige rij',
    next: 'Volgende rij',
    chartActions: (title) => `Grafiek ‘${title}’ exporteren`,
    savePng: 'Opslaan als afbeelding (PNG)',
  },
  poolProblems: {
    workerFailed: () => 'De berekening is onverwacht gestopt. Probeer het opnieuw.',
  },
  settings: {
    modelMade: 'De vertalingen van de interface zijn door een AI-model gemaakt.',
    theme: 'Thema',
    system: 'Zoals het apparaat',
    light: 'Licht',
    sepia: 'Sepia',
    dark: 'Donker',
    installing: 'Installeren',
    install: 'Lectern installeren',
    installed: 'Lectern is op dit apparaat geïnstalleerd.',
    installWhy:
      'Eenmaal geïnstalleerd opent Lectern in een eigen venster, en bewaart de browser de gegevens beter.',
    installHow:
      'Kies ‘Installeren’ of ‘Zet op beginscherm’ in het menu van de browser. Op een iPad of iPhone staat het onder ‘Deel’.',
    credits: 'Teksten en verantwoording',
    about:
      'Lectern is vrije software onder de MIT-licentie. Het heeft geen account en geen tracking, en maakt geen contact met andere sites.',
    fonts: 'Lettertypen',
    fontsCredit: 'Gentium Plus van SIL International en Noto Serif Hebrew van het Noto Project.',
  },
  storageProblems: {
    noFiles: () =>
      'De browser wilde het bestand niet opslaan. In een privévenster bewaart hij soms alleen tekst, dus gebruik een gewoon venster.',
  },
} satisfies Partial<Catalogue>;
