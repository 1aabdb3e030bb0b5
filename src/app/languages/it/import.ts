import { formatNumber, plural } from '#core/messages.ts';
import { formatPoint } from '#core/references/osis.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  formatNames: {
    Hymn: 'Inno',
    Notes: 'Note',
    Text: 'Testo',
    'Recorded reading': 'Lettura registrata',
    'Stanza list': 'Elenco di strofe',
    'Verse list': 'Elenco di versetti',
    'Word list': 'Elenco di parole',
  },
  import: {
    drop: 'Trascina qui file, cartelle o zip',
    stays: 'Restano su questo dispositivo. Non viene inviato nulla.',
    chooseFiles: 'Scegli i file',
    chooseFolder: 'Scegli una cartella',
    paste: 'Incolla un testo',
    pasted: 'Testo incollato',
    tidy: 'Ripulisci',
    tidyHint: '«Ripulisci» sistema il testo copiato da un PDF: righe spezzate, trattini e numeri di pagina.',
    tidyCommand: 'Ripulisci il testo incollato',
    readPasted: 'Continua',
    formats: 'Che cosa legge Lectern',
    bibleFormats:
      'Bibbie: moduli SWORD, OSIS, Zefania, USFM, USX, USFX, e un versetto per riga in testo, CSV o TSV.',
    studyFormats: 'Commentari e dizionari: moduli SWORD ed elenchi di parole ebraiche con le loro glosse.',
    documentFormats: 'Documenti: testo, Markdown, HTML, Word (docx), OpenDocument (odt), RTF, EPUB e Ictus.',
    hymnFormats:
      'Inni: ABC, OpenLyrics, OpenSong, ChordPro, MusicXML, MIDI e testo, con le loro registrazioni.',
    ownFormats: 'Da Lectern: backup, note ricevute da altri e scalette.',
    reading: 'Lettura…',
    keeping: 'Aggiunta alla biblioteca…',
    check: 'Controlla che cosa ha capito Lectern e, se serve, correggi.',
    add: (count) =>
      plural(count, { one: 'Aggiungi alla biblioteca', other: 'Aggiungi questi # alla biblioteca' }),
    include: (title) => `Aggiungi ${title}`,
    added: 'Aggiunto alla tua biblioteca',
    open: 'Apri',
    more: (count) => plural(count, { one: 'E un altro.', other: 'E altri #.' }),
    books: (count) => plural(count, { one: '# libro', other: '# libri' }),
    verses: (count) => plural(count, { one: '# versetto', other: '# versetti' }),
    paragraphs: (count) => plural(count, { one: '# paragrafo', other: '# paragrafi' }),
    entries: (count) => plural(count, { one: '# voce', other: '# voci' }),
    references: (count) => plural(count, { one: '# riferimento biblico', other: '# riferimenti biblici' }),
    strongs: 'Numeri Strong',
    encoding: 'Codifica',
    detectAgain: 'Torna alla codifica rilevata',
    options: 'Altre correzioni',
    leaveOut: 'Escludilo',
    whichBook: (name) => `Che libro è «${name}»?`,
    asDocument: 'Leggilo come semplice documento',
    tidyFile: 'Ripuliscilo: è copiato da un PDF',
    isNumbered: 'I suoi paragrafi si citano per numero',
    citesBy: 'Numerazione dei versetti che cita',
    translationOf: 'È una traduzione di',
    noOther: 'Nessun altro documento',
  },
  importCallProblems: {
    notFiles: () => `Questa chiamata richiede un elenco di file, come [new File(["…"], "name.txt")].`,
  },
  importProblems: {
    inFile: (file, cause) => `${file}: ${cause}`,
    nothing: () => 'Qui non c’è nulla da importare.',
    empty: () => 'Il file non contiene testo.',
    unknownFormat: () => 'Lectern non legge questo tipo di file.',
    pdf: () => 'Lectern non legge i file PDF. Copia il testo, incollalo qui e scegli «Ripulisci».',
    officeFile: () => 'Lectern non legge questo formato di Office. Salva prima il file come docx o CSV.',
    unexpected: (detail) => `Impossibile leggere il file: potrebbe essere danneggiato (${detail}).`,
    fileTooLarge: () => 'Il file supera i 200 MB, il limite per un testo.',
    archiveTooLarge: () => 'L’archivio estratto supera il limite di 1 GB.',
    tooManyEntries: () => 'L’archivio supera il limite di 50.000 elementi.',
    damagedArchive: () => 'L’archivio è danneggiato, troncato o protetto da password.',
    protectedBook: () => 'Questo libro è protetto dalla copia e non si può leggere.',
    missingPart: (name) => `Ne manca una parte: ${name}.`,
    damagedPart: (name) => `Una parte è danneggiata o troncata: ${name}.`,
    cutShort: () => 'Il file finisce troppo presto. Potrebbe essere troncato.',
    badCharacter: (line) =>
      `La riga ${line} ha un carattere illeggibile. Correggilo e salva il file in UTF-8.`,
    tooDeep: (limit) => `Il file supera il limite di ${limit} livelli di annidamento.`,
    badXml: (line, detail) => `L’XML è danneggiato o troncato alla riga ${line} (${detail}).`,
    badQuotes: (row) => `Nella riga ${row} ci sono virgolette non chiuse. Il file potrebbe essere troncato.`,
    badNumber: (value, book) =>
      `«${value}» in ${book} non è un numero di capitolo o di versetto tra 0 e 999.`,
    noVerses: () => 'Nel file non è stato trovato alcun versetto.',
    unknownBooks: (names) => `Nessun libro della Bibbia è stato riconosciuto tra questi nomi: ${names}.`,
    locked: (module) => `Il modulo ${module} è bloccato, e Lectern non apre i moduli bloccati.`,
    unknownScheme: (module, scheme) =>
      `Il modulo ${module} usa la numerazione ${scheme}, che Lectern non conosce.`,
    unknownSetting: (module, setting) => `Il modulo ${module} ha ${setting}, che Lectern non legge.`,
    noRoom: () => 'Non c’è abbastanza spazio su questo dispositivo. Nulla è stato modificato.',
  },
  importWarnings: {
    guessedEncoding: (encoding) =>
      `Il file non dichiara la codifica. È stato letto come ${encoding}: controlla accenti e lettere.`,
    badCharacters: (count) =>
      plural(count, { one: '# carattere è illeggibile.', other: '# caratteri sono illeggibili.' }),
    unknownBooks: (names) => `Questi libri non sono stati riconosciuti e sono esclusi: ${names}.`,
    repeatedVerses: (count, first) =>
      `Numeri di versetto ripetuti: ${formatNumber(count)}, il primo in ${formatPoint(first)}. Tutte le loro parole sono conservate.`,
    withoutVerses: (names) => `Queste parti non appartengono ad alcun versetto e sono escluse: ${names}.`,
    afterLastBook: () => 'Il testo dopo l’ultimo libro, ad esempio un glossario, è escluso.',
    figuresLeftOut: (count) => `Illustrazioni e riquadri esclusi: ${formatNumber(count)}.`,
    endsEarly: (last, expected) =>
      `Il testo si ferma a ${formatPoint(last)}, ma quel libro prosegue fino a ${formatPoint(expected)}. Il file potrebbe essere troncato.`,
    unreadRows: (count, first) =>
      `Righe non capite ed escluse: ${formatNumber(count)}. La prima è la riga ${first}.`,
    picturesLeftOut: (count) =>
      `Immagini escluse: ${formatNumber(count)}. Si conservano solo PNG, JPEG, GIF e WebP forniti con il file.`,
    skipped: (names) => `Questi file sono stati ignorati: ${names}.`,
  },
  parcelNames: {
    backup: 'Backup',
    notes: (count) => plural(count, { one: '# nota', other: '# note' }),
  },
} satisfies Partial<Catalogue>;
