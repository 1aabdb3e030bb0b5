import { formatNumber, plural } from '#core/messages.ts';
import { formatPoint } from '#core/references/osis.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  formatNames: {
    Hymn: 'Lied',
    Notes: 'Notizen',
    Text: 'Text',
    'Recorded reading': 'Aufgenommene Lesung',
    'Stanza list': 'Strophenliste',
    'Verse list': 'Versliste',
    'Word list': 'Wortliste',
  },
  import: {
    drop: 'Dateien, Ordner oder ZIP-Archive hier ablegen',
    stays: 'Sie bleiben auf diesem Gerät. Nichts wird gesendet.',
    chooseFiles: 'Dateien wählen',
    chooseFolder: 'Ordner wählen',
    paste: 'Text einfügen',
    pasted: 'Eingefügter Text',
    tidy: 'Bereinigen',
    tidyHint:
      '„Bereinigen“ repariert aus einem PDF kopierten Text: Zeilenumbrüche, Trennstriche und Seitenzahlen.',
    tidyCommand: 'Eingefügten Text bereinigen',
    readPasted: 'Weiter',
    formats: 'Was Lectern liest',
    bibleFormats:
      'Bibeln: SWORD-Module, OSIS, Zefania, USFM, USX, USFX sowie ein Vers pro Zeile als Text, CSV oder TSV.',
    studyFormats: 'Kommentare und Wörterbücher: SWORD-Module und Listen hebräischer Wörter mit Glossen.',
    documentFormats: 'Dokumente: Text, Markdown, HTML, Word (docx), OpenDocument (odt), RTF, EPUB und Ictus.',
    hymnFormats: 'Lieder: ABC, OpenLyrics, OpenSong, ChordPro, MusicXML, MIDI und Text, samt Aufnahmen.',
    ownFormats: 'Aus Lectern: Sicherungen, weitergegebene Notizen und Gottesdienstabläufe.',
    reading: 'Wird gelesen…',
    keeping: 'Wird zur Bibliothek hinzugefügt…',
    check: 'Prüfen Sie, was Lectern erkannt hat, und korrigieren Sie es bei Bedarf.',
    add: (count) =>
      plural(count, { one: 'Zur Bibliothek hinzufügen', other: 'Diese # zur Bibliothek hinzufügen' }),
    include: (title) => `${title} hinzufügen`,
    added: 'Zu Ihrer Bibliothek hinzugefügt',
    open: 'Öffnen',
    more: (count) => plural(count, { one: 'Und noch #.', other: 'Und # weitere.' }),
    books: (count) => plural(count, { one: '# Buch', other: '# Bücher' }),
    verses: (count) => plural(count, { one: '# Vers', other: '# Verse' }),
    paragraphs: (count) => plural(count, { one: '# Absatz', other: '# Absätze' }),
    entries: (count) => plural(count, { one: '# Eintrag', other: '# Einträge' }),
    references: (count) => plural(count, { one: '# Bibelstelle', other: '# Bibelstellen' }),
    strongs: 'Strong-Nummern',
    encoding: 'Kodierung',
    detectAgain: 'Zurück zur erkannten Kodierung',
    options: 'Weitere Korrekturen',
    leaveOut: 'Weglassen',
    whichBook: (name) => `Welches Buch ist „${name}“?`,
    asDocument: 'Als einfaches Dokument lesen',
    tidyFile: 'Bereinigen: aus einem PDF kopiert',
    isNumbered: 'Die Absätze werden nach Nummer zitiert',
    citesBy: 'Zählung der zitierten Verse',
    translationOf: 'Es ist eine Übersetzung von',
    noOther: 'Kein anderes Dokument',
  },
  importCallProblems: {
    notFiles: () => 'Dieser Aufruf erwartet eine Liste von Dateien, wie [new File(["…"], "name.txt")].',
  },
  importProblems: {
    inFile: (file, cause) => `${file}: ${cause}`,
    nothing: () => 'Hier gibt es nichts zu importieren.',
    empty: () => 'Die Datei enthält keinen Text.',
    unknownFormat: () => 'Diese Art von Datei kann Lectern nicht lesen.',
    pdf: () =>
      'Lectern liest keine PDF-Dateien. Kopieren Sie den Text, fügen Sie ihn hier ein und wählen Sie „Bereinigen“.',
    officeFile: () =>
      'Lectern liest dieses Office-Format nicht. Speichern Sie die Datei zuerst als docx oder CSV.',
    unexpected: (detail) => `Die Datei ließ sich nicht lesen und ist vielleicht beschädigt (${detail}).`,
    fileTooLarge: () => 'Die Datei ist größer als 200 MB, die Grenze für einen Text.',
    archiveTooLarge: () => 'Das Archiv überschreitet entpackt die Grenze von 1 GB.',
    tooManyEntries: () => 'Das Archiv überschreitet die Grenze von 50.000 Einträgen.',
    damagedArchive: () => 'Das Archiv ist beschädigt, unvollständig oder passwortgeschützt.',
    protectedBook: () => 'Dieses Buch ist kopiergeschützt und nicht lesbar.',
    missingPart: (name) => `Ein Teil fehlt: ${name}.`,
    damagedPart: (name) => `Ein Teil ist beschädigt oder unvollständig: ${name}.`,
    cutShort: () => 'Die Datei endet zu früh. Vielleicht ist sie unvollständig.',
    badCharacter: (line) =>
      `Zeile ${line} enthält ein unlesbares Zeichen. Korrigieren Sie es und speichern Sie die Datei als UTF-8.`,
    tooDeep: (limit) => `Die Datei ist tiefer verschachtelt als die erlaubten ${limit} Ebenen.`,
    badXml: (line, detail) => `Das XML ist in Zeile ${line} beschädigt oder abgeschnitten (${detail}).`,
    badQuotes: (row) =>
      `Ein Anführungszeichen in Zeile ${row} wird nicht geschlossen. Vielleicht ist die Datei unvollständig.`,
    badNumber: (value, book) => `„${value}“ in ${book} ist keine Kapitel- oder Versnummer von 0 bis 999.`,
    noVerses: () => 'In der Datei wurden keine Verse gefunden.',
    unknownBooks: (names) => `Unter diesen Namen wurde kein biblisches Buch erkannt: ${names}.`,
    locked: (module) => `Das Modul ${module} ist gesperrt, und gesperrte Module kann Lectern nicht öffnen.`,
    unknownScheme: (module, scheme) =>
      `Das Modul ${module} verwendet die Verszählung ${scheme}, die Lectern nicht kennt.`,
    unknownSetting: (module, setting) => `Das Modul ${module} hat ${setting}, was Lectern nicht liest.`,
    noRoom: () => 'Auf diesem Gerät ist nicht genug Platz. Nichts wurde geändert.',
  },
  importWarnings: {
    guessedEncoding: (encoding) =>
      `Die Datei nennt ihre Kodierung nicht. Sie wurde als ${encoding} gelesen; prüfen Sie Umlaute, Akzente und Buchstaben.`,
    badCharacters: (count) =>
      plural(count, { one: '# Zeichen war nicht lesbar.', other: '# Zeichen waren nicht lesbar.' }),
    unknownBooks: (names) => `Diese Bücher wurden nicht erkannt und entfallen: ${names}.`,
    repeatedVerses: (count, first) =>
      `Wiederholte Versnummern: ${formatNumber(count)}, die erste bei ${formatPoint(first)}. Ihr Wortlaut bleibt ganz erhalten.`,
    withoutVerses: (names) => `Diese Teile gehören zu keinem Vers und entfallen: ${names}.`,
    afterLastBook: () => 'Der Text nach dem letzten Buch, etwa ein Glossar, entfällt.',
    figuresLeftOut: (count) => `Weggelassene Abbildungen und Randtexte: ${formatNumber(count)}.`,
    endsEarly: (last, expected) =>
      `Der Text endet bei ${formatPoint(last)}, aber das Buch reicht bis ${formatPoint(expected)}. Vielleicht ist die Datei unvollständig.`,
    unreadRows: (count, first) =>
      `Nicht verstandene und weggelassene Zeilen: ${formatNumber(count)}. Die erste ist Zeile ${first}.`,
    picturesLeftOut: (count) =>
      `Weggelassene Bilder: ${formatNumber(count)}. Nur mitgelieferte PNG, JPEG, GIF und WebP bleiben erhalten.`,
    skipped: (names) => `Diese Dateien wurden übergangen: ${names}.`,
  },
  parcelNames: {
    backup: 'Sicherung',
    notes: (count) => plural(count, { one: '# Notiz', other: '# Notizen' }),
  },
} satisfies Partial<Catalogue>;
