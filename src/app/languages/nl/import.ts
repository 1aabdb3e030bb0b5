import { formatNumber, plural } from '#core/messages.ts';
import { formatPoint } from '#core/references/osis.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  formatNames: {
    Hymn: 'Lied',
    Notes: 'Notities',
    Text: 'Tekst',
    'Recorded reading': 'Opgenomen lezing',
    'Stanza list': 'Coupletlijst',
    'Verse list': 'Verzenlijst',
    'Word list': 'Woordenlijst',
  },
  import: {
    drop: 'Sleep bestanden, mappen of zips hierheen',
    stays: 'Ze blijven op dit apparaat. Er wordt niets verstuurd.',
    chooseFiles: 'Bestanden kiezen',
    chooseFolder: 'Map kiezen',
    paste: 'Tekst plakken',
    pasted: 'Geplakte tekst',
    tidy: 'Opschonen',
    tidyHint:
      '‘Opschonen’ herstelt tekst die uit een pdf is gekopieerd: afgebroken regels, afbreekstreepjes en paginanummers.',
    tidyCommand: 'Geplakte tekst opschonen',
    readPasted: 'Doorgaan',
    formats: 'Wat Lectern leest',
    bibleFormats:
      'Bijbels: SWORD-modules, OSIS, Zefania, USFM, USX, USFX, en één vers per regel als tekst, CSV of TSV.',
    studyFormats:
      'Commentaren en woordenboeken: SWORD-modules, en lijsten van Hebreeuwse woorden met hun glossen.',
    documentFormats:
      'Documenten: tekst, Markdown, HTML, Word (docx), OpenDocument (odt), RTF, EPUB en Ictus.',
    hymnFormats: 'Liederen: ABC, OpenLyrics, OpenSong, ChordPro, MusicXML, MIDI en tekst, met hun opnamen.',
    ownFormats: 'Uit Lectern: back-ups, doorgegeven notities en orden van dienst.',
    reading: 'Lezen…',
    keeping: 'Toevoegen aan de bibliotheek…',
    check: 'Controleer wat Lectern heeft begrepen en verbeter het zo nodig.',
    add: (count) =>
      plural(count, { one: 'Toevoegen aan de bibliotheek', other: 'Deze # toevoegen aan de bibliotheek' }),
    include: (title) => `${title} toevoegen`,
    added: 'Toegevoegd aan je bibliotheek',
    open: 'Openen',
    more: (count) => plural(count, { one: 'En nog #.', other: 'En nog #.' }),
    books: (count) => plural(count, { one: '# boek', other: '# boeken' }),
    verses: (count) => plural(count, { one: '# vers', other: '# verzen' }),
    paragraphs: (count) => plural(count, { one: '# alinea', other: '# alinea’s' }),
    entries: (count) => plural(count, { one: '# trefwoord', other: '# trefwoorden' }),
    references: (count) => plural(count, { one: '# bijbelverwijzing', other: '# bijbelverwijzingen' }),
    strongs: 'Strongnummers',
    encoding: 'Codering',
    detectAgain: 'Terug naar de herkende codering',
    options: 'Meer correcties',
    leaveOut: 'Weglaten',
    whichBook: (name) => `Welk boek is ‘${name}’?`,
    asDocument: 'Lezen als gewoon document',
    tidyFile: 'Opschonen: gekopieerd uit een pdf',
    isNumbered: 'De alinea’s worden op nummer geciteerd',
    citesBy: 'Nummering van de geciteerde verzen',
    translationOf: 'Het is een vertaling van',
    noOther: 'Geen ander document',
  },
  importCallProblems: {
    notFiles: () => 'Deze aanroep verwacht een lijst van bestanden, zoals [new File(["…"], "name.txt")].',
  },
  importProblems: {
    inFile: (file, cause) => `${file}: ${cause}`,
    nothing: () => 'Er is hier niets te importeren.',
    empty: () => 'Het bestand bevat geen tekst.',
    unknownFormat: () => 'Dit soort bestand kan Lectern niet lezen.',
    pdf: () => 'Lectern leest geen pdf-bestanden. Kopieer de tekst, plak die hier en kies ‘Opschonen’.',
    officeFile: () => 'Lectern leest dit Office-formaat niet. Sla het bestand eerst op als docx of CSV.',
    unexpected: (detail) => `Het bestand kon niet worden gelezen en is misschien beschadigd (${detail}).`,
    fileTooLarge: () => 'Het bestand is groter dan 200 MB, de limiet voor één tekst.',
    archiveTooLarge: () => 'Het archief is uitgepakt groter dan de limiet van 1 GB.',
    tooManyEntries: () => 'Het archief bevat meer dan de limiet van 50.000 items.',
    damagedArchive: () => 'Het archief is beschadigd, onvolledig of met een wachtwoord beveiligd.',
    protectedBook: () => 'Dit boek is tegen kopiëren beveiligd en kan niet worden gelezen.',
    missingPart: (name) => `Er ontbreekt een deel: ${name}.`,
    damagedPart: (name) => `Een deel is beschadigd of onvolledig: ${name}.`,
    cutShort: () => 'Het bestand eindigt te vroeg. Misschien is het onvolledig.',
    badCharacter: (line) =>
      `Regel ${line} bevat een onleesbaar teken. Verbeter het en sla het bestand op als UTF-8.`,
    tooDeep: (limit) => `Het bestand is dieper genest dan de limiet van ${limit} niveaus.`,
    badXml: (line, detail) => `De XML is beschadigd of afgebroken bij regel ${line} (${detail}).`,
    badQuotes: (row) =>
      `Een aanhalingsteken in rij ${row} is niet gesloten. Misschien is het bestand onvolledig.`,
    badNumber: (value, book) =>
      `‘${value}’ in ${book} is geen hoofdstuk- of versnummer van 0 tot en met 999.`,
    noVerses: () => 'Er zijn geen verzen in het bestand gevonden.',
    unknownBooks: (names) => `Onder deze namen is geen bijbelboek herkend: ${names}.`,
    locked: (module) =>
      `De module ${module} is vergrendeld, en Lectern kan vergrendelde modules niet openen.`,
    unknownScheme: (module, scheme) =>
      `De module ${module} gebruikt de versnummering ${scheme}, die Lectern niet kent.`,
    unknownSetting: (module, setting) => `De module ${module} heeft ${setting}, wat Lectern niet leest.`,
    noRoom: () => 'Er is niet genoeg ruimte op dit apparaat. Er is niets gewijzigd.',
  },
  importWarnings: {
    guessedEncoding: (encoding) =>
      `Het bestand noemt zijn codering niet. Het is gelezen als ${encoding}; controleer de accenten en letters.`,
    badCharacters: (count) =>
      plural(count, { one: '# teken was onleesbaar.', other: '# tekens waren onleesbaar.' }),
    unknownBooks: (names) => `Deze boeken zijn niet herkend en worden weggelaten: ${names}.`,
    repeatedVerses: (count, first) =>
      `Versnummers die terugkomen: ${formatNumber(count)}, het eerste bij ${formatPoint(first)}. Al hun woorden blijven bewaard.`,
    withoutVerses: (names) => `Deze delen horen bij geen enkel vers en worden weggelaten: ${names}.`,
    afterLastBook: () => 'De tekst na het laatste boek, zoals een woordenlijst, wordt weggelaten.',
    figuresLeftOut: (count) => `Weggelaten illustraties en kaderteksten: ${formatNumber(count)}.`,
    endsEarly: (last, expected) =>
      `De tekst stopt bij ${formatPoint(last)}, maar dat boek loopt door tot ${formatPoint(expected)}. Misschien is het bestand onvolledig.`,
    unreadRows: (count, first) =>
      `Niet begrepen en weggelaten rijen: ${formatNumber(count)}. De eerste is rij ${first}.`,
    picturesLeftOut: (count) =>
      `Weggelaten afbeeldingen: ${formatNumber(count)}. Alleen meegeleverde PNG, JPEG, GIF en WebP blijven bewaard.`,
    skipped: (names) => `Deze bestanden zijn overgeslagen: ${names}.`,
  },
  parcelNames: {
    backup: 'Back-up',
    notes: (count) => plural(count, { one: '# notitie', other: '# notities' }),
  },
} satisfies Partial<Catalogue>;
