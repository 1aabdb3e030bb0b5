import { formatNumber, plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  bibtexProblems: {
    noEntries: () => 'Aucune entrée BibTeX n’a pu être lue dans ce fichier.',
  },
  citationForms: {
    ibidem: 'Ibidem',
    heading: 'Bibliographie',
    andOthers: (first) => `${first} et al.`,
    quoted: (title) => `«\u00a0${title}\u00a0»`,
  },
  diskFiles: {
    title: 'Fichiers de cet appareil',
    about:
      'Modifiez un fichier texte ou Markdown là où il se trouve. Il garde son encodage et ses fins de ligne, et ne devient pas une note.',
    open: 'Ouvrir un fichier…',
    chooseFolder: 'Chercher dans un dossier…',
    folder: (count) =>
      plural(count, {
        one: 'Le dossier contient # fichier texte.',
        other: 'Le dossier contient # fichiers texte.',
      }),
    search: 'Rechercher',
    unread: (paths) =>
      `Ces fichiers sont trop gros ou ne sont pas du texte, et n’ont pas été parcourus\u00a0: ${paths}.`,
    save: 'Enregistrer le fichier',
    saveCopy: 'Télécharger une copie',
    close: 'Fermer le fichier',
    saved: 'Enregistré',
    unsaved: 'Non enregistré',
    details: 'Encodage et fins de ligne',
    readAs: 'Lire le fichier en',
    readAsHint:
      'Choisissez-en un autre si les lettres semblent fausses. Enregistrez d’abord vos modifications.',
    writeAs: 'L’enregistrer en',
    lineEnds: (name) => `Les lignes finissent par ${name}.`,
    inexact:
      'Certains octets de ce fichier ne conviennent pas à son encodage, et l’enregistrer les modifierait. Essayez de le lire dans un autre.',
    discardTitle: 'Fermer sans enregistrer\u00a0?',
    discardText: (name) => `Vos modifications de ${name} n’ont pas été enregistrées.`,
    discard: 'Abandonner les modifications',
    keep: 'Continuer à modifier',
  },
  diskProblems: {
    tooLarge: (name, megabytes) => `${name} dépasse ${megabytes} Mo, la limite pour la modification.`,
    tooMany: (most) => `Ce dossier contient plus de ${most} fichiers texte. Choisissez-en un plus petit.`,
    changed: (name) =>
      `Un autre programme a modifié ${name} depuis son ouverture\u00a0: le fichier n’a donc pas été écrasé. Enregistrez plutôt une copie.`,
  },
  diskTextProblems: {
    notText: (name) => `${name} n’est pas un fichier texte.`,
    cannotEncode: (character, line, encoding) =>
      `«\u00a0${character}\u00a0», à la ligne ${line}, ne peut pas s’écrire en ${encoding}. Rien n’a été enregistré. Choisissez utf-8 pour le conserver.`,
  },
  manuscriptWarnings: {
    unknown: (keys) => `Aucun ouvrage n’a ces clés, laissées telles quelles\u00a0: ${keys}.`,
    repeated: (keys) => `Plusieurs ouvrages ont ces clés, laissées telles quelles\u00a0: ${keys}.`,
    pictures: (names) => `Ces images ne sont pas sur cet appareil et ont été omises\u00a0: ${names}.`,
  },
  noteReplaceProblems: {
    changed: (title) =>
      `«\u00a0${title}\u00a0» a changé depuis l’aperçu. Rien n’a été remplacé. Relancez la recherche.`,
  },
  noteTable: {
    title: 'Tableau',
    row: 'Ligne',
    column: 'Colonne',
    sheet: 'Tableur',
    rowAbove: 'Ajouter une ligne au-dessus',
    rowBelow: 'Ajouter une ligne au-dessous',
    rowUp: 'Monter la ligne',
    rowDown: 'Descendre la ligne',
    sortColumns: 'Trier les colonnes selon cette ligne',
    removeRow: 'Supprimer la ligne',
    columnBefore: 'Ajouter une colonne avant',
    columnAfter: 'Ajouter une colonne après',
    columnBack: 'Reculer la colonne',
    columnOn: 'Avancer la colonne',
    sortUp: 'Tri croissant selon cette colonne',
    sortDown: 'Tri décroissant selon cette colonne',
    alignLeft: 'Aligner à gauche',
    alignCentre: 'Centrer',
    alignRight: 'Aligner à droite',
    removeColumn: 'Supprimer la colonne',
    copy: 'Copier le tableau pour un tableur',
    paste: 'Coller des cellules ici',
    setApart: 'Les titres et totaux du fichier sont dans la note, au-dessus et au-dessous du tableau.',
    importCsv: 'Remplacer par un fichier CSV…',
    exportCsv: 'Télécharger en CSV',
    undo: 'Annuler',
    find: 'Chercher dans le tableau',
    found: (count) => plural(count, { one: '# cellule', other: '# cellules' }),
    next: 'Suivant',
    cell: (row, column) => `Ligne ${row}, colonne ${column}`,
    headerCell: (column) => `En-tête de la colonne ${column}`,
    totalOf: (column) => `Total de la colonne ${column}`,
    noTotal: 'Aucun total',
    sum: 'Somme',
    minimum: 'Minimum',
    maximum: 'Maximum',
    mean: 'Moyenne',
    count: 'Nombre',
    writeTotals: 'Écrire les totaux sous le tableau',
    totalLine: (total, column, value) => `${total} (${column})\u00a0: ${value}`,
    earlier: 'Lignes précédentes',
    later: 'Lignes suivantes',
    done: 'Terminé',
  },
  noteTableProblems: {
    tooLarge: (name) => `${name} dépasse 20 Mo, ce qui est trop pour un tableau dans une note.`,
  },
  replaceAcross: {
    title: 'Remplacer dans les notes',
    find: 'Rechercher',
    replacement: 'Remplacer par',
    patternHint: '$1 est le premier groupe, $& toute la correspondance et \\n un saut de ligne.',
    isPattern: 'Expression régulière',
    matchesCase: 'Respecter la casse',
    wholeWords: 'Mots entiers',
    where: 'Où',
    everywhere: 'Toutes les notes',
    preview: 'Aperçu',
    untitled: 'Sans titre',
    nothing: 'Aucun résultat.',
    leftOut: (count) =>
      plural(count, {
        one: '# note chiffrée ou en lecture seule est ignorée.',
        other: '# notes chiffrées ou en lecture seule sont ignorées.',
      }),
    replace: (count) => plural(count, { one: 'Remplacer # occurrence', other: 'Remplacer # occurrences' }),
    replaced: (count) =>
      plural(count, { one: '# note a été modifiée.', other: '# notes ont été modifiées.' }),
    undo: 'Annuler le dernier remplacement',
    undone: (count) =>
      plural(count, {
        one: 'Le remplacement a été annulé dans # note.',
        other: 'Le remplacement a été annulé dans # notes.',
      }),
    open: 'Ouvrir',
    line: (line) => `Ligne ${formatNumber(line)}`,
    matches: (count) => plural(count, { one: '# occurrence', other: '# occurrences' }),
    showMore: (count) => `Afficher plus (encore ${formatNumber(count)})`,
  },
  replaceProblems: {
    badPattern: (pattern) => `«\u00a0${pattern}\u00a0» n’est pas une expression régulière valide.`,
    tooSlow: (seconds) =>
      `La recherche a été arrêtée après ${seconds} secondes. Essayez une expression plus simple.`,
    tooMany: (most) => `Il y a plus de ${most} occurrences. Précisez la recherche.`,
  },
  workProblems: {
    tooLarge: (name) => `${name} dépasse 20 Mo, la limite pour un fichier BibTeX.`,
  },
  works: {
    title: 'Bibliographie',
    about:
      'Saisissez { dans une note pour citer un ouvrage, comme {Taylor 2024}. Une note exportée donne la forme complète la première fois, la forme courte ensuite, et la liste des ouvrages cités.',
    none: 'Aucun ouvrage pour l’instant',
    add: 'Ajouter un ouvrage',
    import: 'Importer du BibTeX…',
    filter: 'Chercher un ouvrage',
    more: (count) =>
      plural(count, {
        one: '# autre ouvrage n’est pas affiché.',
        other: '# autres ouvrages ne sont pas affichés.',
      }),
    added: (count) => plural(count, { one: '# ouvrage ajouté.', other: '# ouvrages ajoutés.' }),
    known: (count) => plural(count, { one: '# y était déjà.', other: '# y étaient déjà.' }),
    faults: (entries) =>
      `Ces entrées sont endommagées, et peuvent manquer ou être incomplètes\u00a0: ${entries}`,
    repeated: (keys) => `Plusieurs ouvrages ont ces clés\u00a0: ${keys}. Donnez à chacun la sienne.`,
    keyTaken: 'Un autre ouvrage a cette clé.',
    badKey: 'Une clé ne peut pas contenir d’accolades.',
    key: 'Clé',
    keyHint: 'En général le nom et l’année. Laissée vide, elle en est formée.',
    authors: 'Auteurs',
    authorsHint: 'Le nom d’abord, séparés par des points-virgules\u00a0: Calvin, Jean; Luther, Martin',
    workTitle: 'Titre',
    shortTitle: 'Titre court',
    container: 'Dans (revue ou volume)',
    details: 'Lieu, éditeur, pages',
    year: 'Année',
    citations: 'Citations',
    cited: (count) =>
      plural(count, { one: 'Cette note cite # ouvrage.', other: 'Cette note cite # ouvrages.' }),
    unknown: (keys) => `Aucun ouvrage n’a ces clés\u00a0: ${keys}.`,
    compileHint: 'L’exportation compile d’elle-même les citations et laisse les clés dans la note.',
    copyCompiled: 'Copier le texte compilé',
    compileHere: 'Compiler dans la note même',
  },
} satisfies Partial<Catalogue>;
