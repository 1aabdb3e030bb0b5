import { formatNumber, plural } from '#core/messages.ts';
import { formatPoint } from '#core/references/osis.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  formatNames: {
    Hymn: 'Cantique',
    Notes: 'Notes',
    Text: 'Texte',
    'Recorded reading': 'Lecture enregistrée',
    'Stanza list': 'Liste de strophes',
    'Verse list': 'Liste de versets',
    'Word list': 'Liste de mots',
  },
  import: {
    drop: 'Déposez ici des fichiers, des dossiers ou des zip',
    stays: 'Ils restent sur cet appareil. Rien n’est envoyé.',
    chooseFiles: 'Choisir des fichiers',
    chooseFolder: 'Choisir un dossier',
    paste: 'Coller du texte',
    pasted: 'Texte collé',
    tidy: 'Nettoyer',
    tidyHint:
      '«\u00a0Nettoyer\u00a0» répare le texte copié d’un PDF\u00a0: lignes coupées, césures et numéros de page.',
    tidyCommand: 'Nettoyer le texte collé',
    readPasted: 'Continuer',
    formats: 'Ce que Lectern sait lire',
    bibleFormats:
      'Bibles\u00a0: modules SWORD, OSIS, Zefania, USFM, USX, USFX, et un verset par ligne en texte, CSV ou TSV.',
    studyFormats:
      'Commentaires et dictionnaires\u00a0: modules SWORD, et listes de mots hébreux avec leurs gloses.',
    documentFormats:
      'Documents\u00a0: texte, Markdown, HTML, Word (docx), OpenDocument (odt), RTF, EPUB et Ictus.',
    hymnFormats:
      'Cantiques\u00a0: ABC, OpenLyrics, OpenSong, ChordPro, MusicXML, MIDI et texte, avec leurs enregistrements.',
    ownFormats: 'De Lectern\u00a0: sauvegardes, notes transmises et déroulements de culte.',
    reading: 'Lecture…',
    keeping: 'Ajout à la bibliothèque…',
    check: 'Vérifiez ce que Lectern a compris, et corrigez au besoin.',
    add: (count) =>
      plural(count, { one: 'Ajouter à la bibliothèque', other: 'Ajouter les # à la bibliothèque' }),
    include: (title) => `Ajouter ${title}`,
    added: 'Ajouté à votre bibliothèque',
    open: 'Ouvrir',
    more: (count) => plural(count, { one: 'Et # autre.', other: 'Et # autres.' }),
    books: (count) => plural(count, { one: '# livre', other: '# livres' }),
    verses: (count) => plural(count, { one: '# verset', other: '# versets' }),
    paragraphs: (count) => plural(count, { one: '# paragraphe', other: '# paragraphes' }),
    entries: (count) => plural(count, { one: '# entrée', other: '# entrées' }),
    references: (count) => plural(count, { one: '# référence biblique', other: '# références bibliques' }),
    strongs: 'Numéros Strong',
    encoding: 'Encodage',
    detectAgain: 'Revenir à l’encodage détecté',
    options: 'Autres corrections',
    leaveOut: 'Ne pas l’inclure',
    whichBook: (name) => `Quel livre est «\u00a0${name}\u00a0»\u00a0?`,
    asDocument: 'Le lire comme un simple document',
    tidyFile: 'Le nettoyer\u00a0: il vient d’un PDF',
    isNumbered: 'Ses paragraphes se citent par numéro',
    citesBy: 'Numérotation des versets qu’il cite',
    translationOf: 'C’est une traduction de',
    noOther: 'Aucun autre document',
  },
  importCallProblems: {
    notFiles: () => 'Cet appel attend une liste de fichiers, comme [new File(["…"], "name.txt")].',
  },
  importProblems: {
    inFile: (file, cause) => `${file}\u00a0: ${cause}`,
    nothing: () => 'Il n’y a rien à importer ici.',
    empty: () => 'Le fichier ne contient pas de texte.',
    unknownFormat: () => 'Lectern ne sait pas lire ce type de fichier.',
    pdf: () =>
      'Lectern ne lit pas les PDF. Copiez le texte, collez-le ici et choisissez «\u00a0Nettoyer\u00a0».',
    officeFile: () =>
      'Lectern ne lit pas ce format Office. Enregistrez d’abord le fichier en docx ou en CSV.',
    unexpected: (detail) => `Le fichier n’a pas pu être lu\u00a0; il est peut-être endommagé (${detail}).`,
    fileTooLarge: () => 'Le fichier dépasse 200 Mo, la limite pour un texte.',
    archiveTooLarge: () => 'L’archive décompressée dépasse la limite de 1 Go.',
    tooManyEntries: () => 'L’archive dépasse la limite de 50\u00a0000 éléments.',
    damagedArchive: () => 'L’archive est endommagée, tronquée ou protégée par un mot de passe.',
    protectedBook: () => 'Ce livre est protégé contre la copie et ne peut pas être lu.',
    missingPart: (name) => `Il en manque une partie\u00a0: ${name}.`,
    damagedPart: (name) => `Une partie est endommagée ou tronquée\u00a0: ${name}.`,
    cutShort: () => 'Le fichier se termine trop tôt. Il a peut-être été tronqué.',
    badCharacter: (line) =>
      `La ligne ${line} contient un caractère illisible. Corrigez-le et enregistrez le fichier en UTF-8.`,
    tooDeep: (limit) => `Le fichier dépasse la limite de ${limit} niveaux d’imbrication.`,
    badXml: (line, detail) => `Le XML est endommagé ou tronqué à la ligne ${line} (${detail}).`,
    badQuotes: (row) =>
      `Un guillemet de la ligne ${row} n’est pas fermé. Le fichier a peut-être été tronqué.`,
    badNumber: (value, book) =>
      `«\u00a0${value}\u00a0» dans ${book} n’est pas un numéro de chapitre ou de verset de 0 à 999.`,
    noVerses: () => 'Aucun verset n’a été trouvé dans le fichier.',
    unknownBooks: (names) => `Aucun livre de la Bible n’a été reconnu parmi ces noms\u00a0: ${names}.`,
    locked: (module) => `Le module ${module} est verrouillé, et Lectern n’ouvre pas les modules verrouillés.`,
    unknownScheme: (module, scheme) =>
      `Le module ${module} utilise la versification ${scheme}, que Lectern ne connaît pas.`,
    unknownSetting: (module, setting) => `Le module ${module} contient ${setting}, que Lectern ne lit pas.`,
    noRoom: () => 'Il n’y a pas assez de place sur cet appareil. Rien n’a été modifié.',
  },
  importWarnings: {
    guessedEncoding: (encoding) =>
      `Le fichier n’indique pas son encodage. Il a été lu en ${encoding}\u00a0; vérifiez ses accents et ses lettres.`,
    badCharacters: (count) =>
      plural(count, { one: '# caractère n’a pas pu être lu.', other: '# caractères n’ont pas pu être lus.' }),
    unknownBooks: (names) => `Ces livres n’ont pas été reconnus et sont omis\u00a0: ${names}.`,
    repeatedVerses: (count, first) =>
      `Numéros de verset répétés\u00a0: ${formatNumber(count)}, le premier en ${formatPoint(first)}. Tout leur texte est conservé.`,
    withoutVerses: (names) => `Ces parties n’appartiennent à aucun verset et sont omises\u00a0: ${names}.`,
    afterLastBook: () => 'Le texte qui suit le dernier livre, un glossaire par exemple, est omis.',
    figuresLeftOut: (count) => `Illustrations et encadrés omis\u00a0: ${formatNumber(count)}.`,
    endsEarly: (last, expected) =>
      `Le texte s’arrête à ${formatPoint(last)}, mais ce livre va jusqu’à ${formatPoint(expected)}. Le fichier a peut-être été tronqué.`,
    unreadRows: (count, first) =>
      `Lignes non comprises et omises\u00a0: ${formatNumber(count)}. La première est la ligne ${first}.`,
    picturesLeftOut: (count) =>
      `Images omises\u00a0: ${formatNumber(count)}. Seuls les PNG, JPEG, GIF et WebP fournis avec le fichier sont conservés.`,
    skipped: (names) => `Ces fichiers ont été ignorés\u00a0: ${names}.`,
  },
  parcelNames: {
    backup: 'Sauvegarde',
    notes: (count) => plural(count, { one: '# note', other: '# notes' }),
  },
} satisfies Partial<Catalogue>;
