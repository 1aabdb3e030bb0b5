import { plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  argumentProblems: {
    notAnObject: () => 'Questa chiamata richiede un oggetto, come { text: "kjv" }.',
    notAString: (name, value) => `«${name}» deve essere una stringa, non ${value}.`,
    notAWholeNumber: (name, least, value) =>
      `«${name}» deve essere un numero intero da ${least} in su, non ${value}.`,
  },
  keys: {
    title: 'Scorciatoie da tastiera',
    filter: 'Trova un comando',
    hint: 'Questi sono i comandi di questa schermata. Scegline uno, poi premi i nuovi tasti. Backspace toglie la scorciatoia.',
    none: 'Nessuna',
    press: 'Premi i tasti…',
    reset: 'Ripristina tutte le scorciatoie',
    needsModifier: 'Tieni premuto Ctrl, ⌘ o Alt, o usa un tasto funzione, così potrai continuare a scrivere.',
    reserved: 'Questi tasti sono riservati per copiare, incollare, selezionare e annullare.',
    taken: (key, label) => `${key} era la scorciatoia di «${label}», che ora non ne ha.`,
  },
  list: {
    openInPane: 'Apri in un riquadro',
    removeDuplicates: 'Rimuovi i duplicati',
    removeRow: 'Rimuovi questa riga',
    removed: (count) => plural(count, { one: '# riga rimossa.', other: '# righe rimosse.' }),
    restoreAll: 'Ripristina tutto',
    sendTo: 'Invia a un altro strumento',
    previous: 'Riga precedente',
    next: 'Riga successiva',
    chartActions: (title) => `Esporta il grafico «${title}»`,
    savePng: 'Salva come immagine (PNG)',
  },
  poolProblems: {
    workerFailed: () => 'Il calcolo si è interrotto in modo imprevisto. Riprova.',
  },
  settings: {
    modelMade: 'Le traduzioni sono generate da un modello.',
    theme: 'Tema',
    system: 'Come il dispositivo',
    light: 'Chiaro',
    sepia: 'Seppia',
    dark: 'Scuro',
    installing: 'Installazione',
    install: 'Installa Lectern',
    installed: 'Lectern è installato su questo dispositivo.',
    installWhy:
      'Una volta installato, Lectern si apre in una finestra propria e il browser ne custodisce meglio i dati.',
    installHow:
      'Scegli «Installa» o «Aggiungi alla schermata Home» nel menu del browser. Su iPad o iPhone si trova in Condividi.',
    credits: 'Testi e riconoscimenti',
    about:
      'Lectern è software libero con licenza MIT. Non ha account né tracciamento, e non contatta altri siti.',
    fonts: 'Caratteri',
    fontsCredit: 'Gentium Plus di SIL International e Noto Serif Hebrew del Noto Project.',
  },
  storageProblems: {
    noFiles: () =>
      'Il browser non ha salvato il file. In una finestra privata può conservare solo testo: usane una normale.',
  },
} satisfies Partial<Catalogue>;
