import { plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  argumentProblems: {
    notAnObject: () => 'Cet appel attend un seul objet, comme { text: "kjv" }.',
    notAString: (name, value) => `«\u00a0${name}\u00a0» doit être une chaîne, et non ${value}.`,
    notAWholeNumber: (name, least, value) =>
      `«\u00a0${name}\u00a0» doit être un nombre entier à partir de ${least}, et non ${value}.`,
  },
  keys: {
    title: 'Raccourcis clavier',
    filter: 'Chercher une commande',
    hint: 'Voici les commandes de cet écran. Choisissez-en une, puis appuyez sur ses nouvelles touches. Retour arrière lui retire son raccourci.',
    none: 'Aucun',
    press: 'Appuyez sur les touches…',
    reset: 'Rétablir tous les raccourcis par défaut',
    needsModifier:
      'Maintenez Ctrl, ⌘ ou Alt, ou utilisez une touche de fonction, pour pouvoir encore écrire.',
    reserved: 'Ces touches sont réservées pour copier, coller, sélectionner et annuler.',
    taken: (key, label) => `${key} était le raccourci de «\u00a0${label}\u00a0», qui n’en a plus.`,
  },
  list: {
    openInPane: 'Ouvrir dans un volet',
    removeDuplicates: 'Retirer les doublons',
    removeRow: 'Retirer cette ligne',
    removed: (count) => plural(count, { one: '# ligne retirée.', other: '# lignes retirées.' }),
    restoreAll: 'Tout rétablir',
    sendTo: 'Envoyer à un autre outil',
    previous: 'Ligne précédente',
    next: 'Ligne suivante',
    chartActions: (title) => `Exporter le graphique «\u00a0${title}\u00a0»`,
    savePng: 'Enregistrer comme image (PNG)',
  },
  poolProblems: {
    workerFailed: () => 'Le calcul s’est interrompu. Veuillez réessayer.',
  },
  settings: {
    modelMade: 'Les traductions sont produites par un modèle d’IA.',
    theme: 'Thème',
    system: 'Celui de l’appareil',
    light: 'Clair',
    sepia: 'Sépia',
    dark: 'Sombre',
    installing: 'Installation',
    install: 'Installer Lectern',
    installed: 'Lectern est installé sur cet appareil.',
    installWhy:
      'Une fois installé, Lectern s’ouvre dans sa propre fenêtre, et le navigateur protège mieux ses données.',
    installHow:
      'Choisissez «\u00a0Installer\u00a0» ou «\u00a0Ajouter à l’écran d’accueil\u00a0» dans le menu du navigateur. Sur iPad ou iPhone, c’est sous Partager.',
    credits: 'Textes et crédits',
    about:
      'Lectern est un logiciel libre sous licence MIT. Il n’a ni compte ni pistage, et ne contacte aucun autre site.',
    fonts: 'Polices',
    fontsCredit: 'Gentium Plus, de SIL International, et Noto Serif Hebrew, du projet Noto.',
  },
  storageProblems: {
    noFiles: () =>
      'Le navigateur a refusé de stocker le fichier. En fenêtre privée, il ne garde parfois que du texte\u00a0: utilisez une fenêtre ordinaire.',
  },
} satisfies Partial<Catalogue>;
