import { formatNumber, isolated, plural } from '#core/messages.ts';
import { formatPoint } from '#core/references/osis.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  formatNames: {
    Hymn: 'מזמור',
    Notes: 'הערות',
    Text: 'טקסט',
    'Recorded reading': 'הקראה מוקלטת',
    'Stanza list': 'רשימת בתים',
    'Verse list': 'רשימת פסוקים',
    'Word list': 'רשימת מילים',
  },
  import: {
    drop: 'גררו לכאן קבצים, תיקיות או קובצי zip',
    stays: 'הם נשארים במכשיר הזה. דבר אינו נשלח לשום מקום.',
    chooseFiles: 'בחירת קבצים',
    chooseFolder: 'בחירת תיקייה',
    paste: 'הדבקת טקסט',
    pasted: 'טקסט מודבק',
    tidy: 'ניקוי',
    tidyHint: '"ניקוי" מתקן טקסט שהועתק מ־PDF: שורות שבורות, מקפים ומספרי עמודים.',
    tidyCommand: 'ניקוי הטקסט המודבק',
    readPasted: 'המשך',
    formats: 'מה Lectern קורא',
    bibleFormats:
      'כתבי קודש: מודולי \u2066SWORD\u2069, \u2066OSIS\u2069, \u2066Zefania\u2069, \u2066USFM\u2069, \u2066USX\u2069, \u2066USFX\u2069, ופסוק בכל שורה כטקסט, CSV או TSV.',
    studyFormats: 'פרשנויות ומילונים: מודולי SWORD, ורשימות של מילים עבריות עם פירושיהן.',
    documentFormats:
      'מסמכים: טקסט, \u2066Markdown\u2069, \u2066HTML\u2069, \u2066Word (docx)\u2069, \u2066OpenDocument (odt)\u2069, \u2066RTF\u2069, \u2066EPUB\u2069 ו־Ictus.',
    hymnFormats:
      'מזמורים: \u2066ABC\u2069, \u2066OpenLyrics\u2069, \u2066OpenSong\u2069, \u2066ChordPro\u2069, \u2066MusicXML\u2069, \u2066MIDI\u2069 וטקסט, עם ההקלטות שלהם.',
    ownFormats: 'מ־Lectern: גיבויים, הערות שהתקבלו מאחרים וסדרי תפילה.',
    reading: 'קריאה…',
    keeping: 'הוספה לספרייה…',
    check: 'בדקו מה Lectern הבין, ותקנו במידת הצורך.',
    add: (count) => plural(count, { one: 'הוספה לספרייה', other: 'הוספת # הפריטים לספרייה' }),
    include: (title) => `הוספת ${isolated(title)}`,
    added: 'נוסף לספרייה שלכם',
    open: 'פתיחה',
    more: (count) => plural(count, { one: 'ועוד אחד.', other: 'ועוד #.' }),
    books: (count) => plural(count, { one: 'ספר אחד', other: '# ספרים' }),
    verses: (count) => plural(count, { one: 'פסוק אחד', other: '# פסוקים' }),
    paragraphs: (count) => plural(count, { one: 'פסקה אחת', other: '# פסקאות' }),
    entries: (count) => plural(count, { one: 'ערך אחד', other: '# ערכים' }),
    references: (count) => plural(count, { one: 'הפניה אחת לכתבי הקודש', other: '# הפניות לכתבי הקודש' }),
    strongs: 'מספרי סטרונג',
    encoding: 'קידוד',
    detectAgain: 'חזרה לקידוד שזוהה',
    options: 'תיקונים נוספים',
    leaveOut: 'השמטה',
    whichBook: (name) => `איזה ספר הוא "${isolated(name)}"?`,
    asDocument: 'קריאה כמסמך רגיל',
    tidyFile: 'ניקוי: הטקסט הועתק מ־PDF',
    isNumbered: 'הפסקאות שלו מצוטטות לפי מספר',
    citesBy: 'מספור הפסוקים שהוא מצטט',
    translationOf: 'זהו תרגום של',
    noOther: 'אף מסמך אחר',
  },
  importCallProblems: {
    notFiles: () => `הקריאה הזאת מקבלת רשימת קבצים, כמו \u2066[new File(["…"], "name.txt")]\u2069.`,
  },
  importProblems: {
    inFile: (file, cause) => `${isolated(file)}: ${cause}`,
    nothing: () => 'אין כאן מה לייבא.',
    empty: () => 'אין טקסט בקובץ.',
    unknownFormat: () => 'זה אינו סוג קובץ ש־Lectern יודע לקרוא.',
    pdf: () => 'אי אפשר לקרוא קובצי PDF ב־Lectern. העתיקו את הטקסט, הדביקו אותו כאן ובחרו "ניקוי".',
    officeFile: () => 'אי אפשר לקרוא ב־Lectern את הפורמט הזה של Office. שמרו קודם את הקובץ כ־docx או כ־CSV.',
    unexpected: (detail) => `לא ניתן לקרוא את הקובץ, וייתכן שהוא פגום (${isolated(detail)}).`,
    fileTooLarge: () => 'הקובץ גדול מ־200 מגה־בייט, המגבלה לטקסט אחד.',
    archiveTooLarge: () => 'תוכן הארכיון חורג מהמגבלה של ג׳יגה־בייט אחד.',
    tooManyEntries: () => 'הארכיון חורג מהמגבלה של 50,000 פריטים.',
    damagedArchive: () => 'הארכיון פגום, קטוע או מוגן בסיסמה.',
    protectedBook: () => 'הספר מוגן מפני העתקה, ואי אפשר לקרוא אותו.',
    missingPart: (name) => `חלק ממנו חסר: ${isolated(name)}.`,
    damagedPart: (name) => `חלק ממנו פגום או קטוע: ${isolated(name)}.`,
    cutShort: () => 'הקובץ מסתיים מוקדם מדי. ייתכן שנקטע.',
    badCharacter: (line) => `בשורה ${line} יש תו שלא ניתן לקרוא. תקנו אותו ושמרו את הקובץ כ־UTF-8.`,
    tooDeep: (limit) => `הקובץ חורג מהמגבלה של ${limit} רמות קינון.`,
    badXml: (line, detail) => `ה־XML פגום או קטוע בשורה ${line} (${isolated(detail)}).`,
    badQuotes: (row) => `בשורה ${row} יש מירכאות שלא נסגרו. ייתכן שהקובץ נקטע.`,
    badNumber: (value, book) =>
      `הערך "${isolated(value)}" בספר ${isolated(book)} אינו מספר פרק או פסוק בין 0 ל־999.`,
    noVerses: () => 'לא נמצאו פסוקים בקובץ.',
    unknownBooks: (names) => `לא זוהה אף ספר מכתבי הקודש בין השמות האלה: ${isolated(names)}.`,
    locked: (module) => `המודול ${isolated(module)} נעול, ו־Lectern אינו פותח מודולים נעולים.`,
    unknownScheme: (module, scheme) =>
      `המודול ${isolated(module)} משתמש במספור הפסוקים ${isolated(scheme)}, ש־Lectern אינו מכיר.`,
    unknownSetting: (module, setting) =>
      `במודול ${isolated(module)} מוגדר ${isolated(setting)}, ו־Lectern אינו קורא זאת.`,
    noRoom: () => 'אין די מקום במכשיר. דבר לא השתנה.',
  },
  importWarnings: {
    guessedEncoding: (encoding) =>
      `הקובץ אינו מציין את הקידוד שלו. הוא נקרא כ־${isolated(encoding)}; בדקו את האותיות והסימנים.`,
    badCharacters: (count) =>
      plural(count, { one: 'לא ניתן לקרוא תו אחד.', other: 'לא ניתן לקרוא # תווים.' }),
    unknownBooks: (names) => `הספרים האלה לא זוהו והושמטו: ${isolated(names)}.`,
    repeatedVerses: (count, first) =>
      `מספרי פסוקים חוזרים: ${formatNumber(count)}, הראשון ב־${isolated(formatPoint(first))}. כל המילים שלהם נשמרו.`,
    withoutVerses: (names) => `החלקים האלה אינם שייכים לשום פסוק והושמטו: ${isolated(names)}.`,
    afterLastBook: () => 'הטקסט שאחרי הספר האחרון, כגון מילון מונחים, הושמט.',
    figuresLeftOut: (count) => `איורים ומסגרות צד שהושמטו: ${formatNumber(count)}.`,
    endsEarly: (last, expected) =>
      `הטקסט נעצר ב־${isolated(formatPoint(last))}, אבל הספר נמשך עד ${isolated(formatPoint(expected))}. ייתכן שהקובץ נקטע.`,
    unreadRows: (count, first) =>
      `שורות שלא הובנו והושמטו: ${formatNumber(count)}. הראשונה היא שורה ${first}.`,
    picturesLeftOut: (count) =>
      `תמונות שהושמטו: ${formatNumber(count)}. נשמרות רק תמונות \u2066PNG\u2069, \u2066JPEG\u2069, \u2066GIF\u2069 ו־WebP שמגיעות עם הקובץ.`,
    skipped: (names) => `הקבצים האלה לא נקראו: ${isolated(names)}.`,
  },
  parcelNames: {
    backup: 'גיבוי',
    notes: (count) => plural(count, { one: 'הערה אחת', other: '# הערות' }),
  },
} satisfies Partial<Catalogue>;
