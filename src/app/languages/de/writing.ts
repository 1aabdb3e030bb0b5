import { formatNumber, plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  bibtexProblems: {
    noEntries: () => 'Aus dieser Datei ließ sich kein BibTeX-Eintrag lesen.',
  },
  citationForms: {
    ibidem: 'Ebenda',
    heading: 'Literaturverzeichnis',
    andOthers: (first) => `${first} u. a.`,
    quoted: (title) => `„${title}“`,
  },
  diskFiles: {
    title: 'Dateien auf diesem Gerät',
    about:
      'Bearbeiten Sie eine Text- oder Markdown-Datei an ihrem Ort. Sie behält Kodierung und Zeilenenden und wird nicht zur Notiz.',
    open: 'Datei öffnen…',
    chooseFolder: 'Ordner durchsuchen…',
    folder: (count) =>
      plural(count, { one: 'Der Ordner enthält # Textdatei.', other: 'Der Ordner enthält # Textdateien.' }),
    search: 'Suchen',
    unread: (paths) => `Diese Dateien sind zu groß oder kein Text und wurden nicht durchsucht: ${paths}.`,
    save: 'Datei speichern',
    saveCopy: 'Kopie herunterladen',
    close: 'Datei schließen',
    saved: 'Gespeichert',
    unsaved: 'Nicht gespeichert',
    details: 'Kodierung und Zeilenenden',
    readAs: 'Datei lesen als',
    readAsHint:
      'Wählen Sie eine andere, wenn die Buchstaben falsch aussehen. Speichern Sie vorher Ihre Änderungen.',
    writeAs: 'Speichern als',
    lineEnds: (name) => `Zeilen enden mit ${name}.`,
    inexact:
      'Einige Bytes dieser Datei passen nicht zu ihrer Kodierung und würden beim Speichern verändert. Versuchen Sie eine andere Kodierung.',
    discardTitle: 'Ohne Speichern schließen?',
    discardText: (name) => `Ihre Änderungen an ${name} sind nicht gespeichert.`,
    discard: 'Änderungen verwerfen',
    keep: 'Weiter bearbeiten',
  },
  diskProblems: {
    tooLarge: (name, megabytes) => `${name} ist größer als ${megabytes} MB, die Grenze für das Bearbeiten.`,
    tooMany: (most) => `Dieser Ordner enthält mehr als ${most} Textdateien. Wählen Sie einen kleineren.`,
    changed: (name) =>
      `Ein anderes Programm hat ${name} seit dem Öffnen geändert, daher wurde die Datei nicht überschrieben. Speichern Sie stattdessen eine Kopie.`,
  },
  diskTextProblems: {
    notText: (name) => `${name} ist keine Textdatei.`,
    cannotEncode: (character, line, encoding) =>
      `„${character}“ in Zeile ${line} lässt sich in ${encoding} nicht schreiben. Nichts wurde gespeichert. Wählen Sie utf-8, um das Zeichen zu behalten.`,
  },
  manuscriptWarnings: {
    unknown: (keys) => `Kein Werk hat diese Schlüssel, daher blieben sie unverändert: ${keys}.`,
    repeated: (keys) => `Mehrere Werke haben diese Schlüssel, daher blieben sie unverändert: ${keys}.`,
    pictures: (names) => `Diese Bilder sind nicht auf diesem Gerät und wurden weggelassen: ${names}.`,
  },
  noteReplaceProblems: {
    changed: (title) =>
      `„${title}“ hat sich seit der Vorschau geändert. Nichts wurde ersetzt. Suchen Sie erneut.`,
  },
  noteTable: {
    title: 'Tabelle',
    row: 'Zeile',
    column: 'Spalte',
    sheet: 'Tabellenkalkulation',
    rowAbove: 'Zeile darüber einfügen',
    rowBelow: 'Zeile darunter einfügen',
    rowUp: 'Zeile nach oben',
    rowDown: 'Zeile nach unten',
    sortColumns: 'Spalten nach dieser Zeile sortieren',
    removeRow: 'Zeile löschen',
    columnBefore: 'Spalte davor einfügen',
    columnAfter: 'Spalte danach einfügen',
    columnBack: 'Spalte nach vorn',
    columnOn: 'Spalte nach hinten',
    sortUp: 'Zeilen nach dieser Spalte aufsteigend sortieren',
    sortDown: 'Zeilen nach dieser Spalte absteigend sortieren',
    alignLeft: 'Linksbündig',
    alignCentre: 'Zentriert',
    alignRight: 'Rechtsbündig',
    removeColumn: 'Spalte löschen',
    copy: 'Für Tabellenkalkulation kopieren',
    paste: 'Zellen hier einfügen',
    setApart: 'Titel und Summen der Datei stehen in der Notiz über und unter der Tabelle.',
    importCsv: 'Durch CSV-Datei ersetzen…',
    exportCsv: 'Als CSV herunterladen',
    undo: 'Rückgängig',
    find: 'In der Tabelle suchen',
    found: (count) => plural(count, { one: '# Zelle', other: '# Zellen' }),
    next: 'Weiter',
    cell: (row, column) => `Zeile ${row}, Spalte ${column}`,
    headerCell: (column) => `Überschrift von Spalte ${column}`,
    totalOf: (column) => `Ergebnis von Spalte ${column}`,
    noTotal: 'Kein Ergebnis',
    sum: 'Summe',
    minimum: 'Minimum',
    maximum: 'Maximum',
    mean: 'Mittelwert',
    count: 'Anzahl',
    writeTotals: 'Ergebnisse unter die Tabelle schreiben',
    totalLine: (total, column, value) => `${total} von ${column}: ${value}`,
    earlier: 'Vorherige Zeilen',
    later: 'Nächste Zeilen',
    done: 'Fertig',
  },
  noteTableProblems: {
    tooLarge: (name) => `${name} ist größer als 20 MB und damit zu groß für eine Tabelle in einer Notiz.`,
  },
  replaceAcross: {
    title: 'In mehreren Notizen ersetzen',
    find: 'Suchen',
    replacement: 'Ersetzen durch',
    patternHint: '$1 ist die erste Gruppe, $& der ganze Treffer und \\n eine neue Zeile.',
    isPattern: 'Regulärer Ausdruck',
    matchesCase: 'Groß/klein beachten',
    wholeWords: 'Ganze Wörter',
    where: 'Wo',
    everywhere: 'Alle Notizen',
    preview: 'Vorschau',
    untitled: 'Ohne Titel',
    nothing: 'Nichts gefunden.',
    leftOut: (count) =>
      plural(count, {
        one: '# verschlüsselte oder schreibgeschützte Notiz wird ausgelassen.',
        other: '# verschlüsselte oder schreibgeschützte Notizen werden ausgelassen.',
      }),
    replace: (count) => plural(count, { one: '# Treffer ersetzen', other: '# Treffer ersetzen' }),
    replaced: (count) =>
      plural(count, { one: '# Notiz wurde geändert.', other: '# Notizen wurden geändert.' }),
    undo: 'Letzte Ersetzung zurücknehmen',
    undone: (count) =>
      plural(count, {
        one: 'Die Ersetzung wurde in # Notiz zurückgenommen.',
        other: 'Die Ersetzung wurde in # Notizen zurückgenommen.',
      }),
    open: 'Öffnen',
    line: (line) => `Zeile ${formatNumber(line)}`,
    matches: (count) => plural(count, { one: '# Treffer', other: '# Treffer' }),
    showMore: (count) => `Mehr anzeigen (noch ${formatNumber(count)})`,
  },
  replaceProblems: {
    badPattern: (pattern) => `„${pattern}“ ist kein gültiger regulärer Ausdruck.`,
    tooSlow: (seconds) =>
      `Die Suche wurde nach ${seconds} Sekunden abgebrochen. Versuchen Sie einen einfacheren Ausdruck.`,
    tooMany: (most) => `Es gibt mehr als ${most} Treffer. Grenzen Sie die Suche ein.`,
  },
  workProblems: {
    tooLarge: (name) => `${name} ist größer als 20 MB, die Grenze für eine BibTeX-Datei.`,
  },
  works: {
    title: 'Literaturverzeichnis',
    about:
      'Geben Sie in einer Notiz { ein, um ein Werk zu zitieren, wie {Taylor 2024}. Eine exportierte Notiz hat beim ersten Mal den Vollbeleg, danach den Kurzbeleg und eine Liste der zitierten Werke.',
    none: 'Noch keine Werke',
    add: 'Werk hinzufügen',
    import: 'BibTeX importieren…',
    filter: 'Werk suchen',
    more: (count) =>
      plural(count, {
        one: 'Ein weiteres Werk wird nicht angezeigt.',
        other: '# weitere Werke werden nicht angezeigt.',
      }),
    added: (count) =>
      plural(count, { one: '# Werk wurde hinzugefügt.', other: '# Werke wurden hinzugefügt.' }),
    known: (count) => plural(count, { one: '# war schon vorhanden.', other: '# waren schon vorhanden.' }),
    faults: (entries) =>
      `Diese Einträge sind beschädigt und fehlen womöglich ganz oder teilweise: ${entries}`,
    repeated: (keys) => `Mehrere Werke haben diese Schlüssel: ${keys}. Geben Sie jedem einen eigenen.`,
    keyTaken: 'Ein anderes Werk hat diesen Schlüssel.',
    badKey: 'Ein Schlüssel darf keine geschweiften Klammern enthalten.',
    key: 'Schlüssel',
    keyHint: 'Meist Nachname und Jahr. Bleibt er leer, wird er daraus gebildet.',
    authors: 'Autoren',
    authorsHint: 'Nachname zuerst, durch Semikolons getrennt: Calvin, Johannes; Luther, Martin',
    workTitle: 'Titel',
    shortTitle: 'Kurztitel',
    container: 'In (Zeitschrift oder Band)',
    details: 'Ort, Verlag, Seiten',
    year: 'Jahr',
    citations: 'Belege',
    cited: (count) =>
      plural(count, { one: 'Diese Notiz zitiert # Werk.', other: 'Diese Notiz zitiert # Werke.' }),
    unknown: (keys) => `Kein Werk hat diese Schlüssel: ${keys}.`,
    compileHint:
      'Beim Exportieren werden die Belege von selbst ausgeschrieben; die Schlüssel bleiben in der Notiz.',
    copyCompiled: 'Text mit ausgeschriebenen Belegen kopieren',
    compileHere: 'In der Notiz selbst ausschreiben',
  },
} satisfies Partial<Catalogue>;
