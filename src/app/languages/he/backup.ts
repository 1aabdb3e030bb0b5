import { formatBytes, formatMoment, formatNumber, isolated, languageTag } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  backup: {
    backup: 'גיבוי',
    backupText:
      'העבודה שלכם שמורה בדפדפן הזה בלבד. גיבוי הוא קובץ אחד שמכיל הכול: הערות, קבצים מצורפים, טקסטים מיובאים, מזמורים, רשימות והגדרות. שמרו אותו במקום אחר.',
    never: 'עדיין לא נעשה גיבוי במכשיר הזה.',
    last: (time) => `הגיבוי האחרון: ${formatMoment(time)}.`,
    remind: 'העבודה שלכם לא גובתה לאחרונה.',
    protect: 'הגנה בסיסמה על הקבצים שנוצרים כאן',
    backUp: 'גיבוי עכשיו',
    restore: 'שחזור מגיבוי…',
    restoreText: 'השחזור מוסיף את מה שחסר ואינו מוחק דבר. לפני כן תראו מה הוא יעשה.',
    fileName: (day) => `גיבוי Lectern ${day}`,
    syncFileName: (day) => `סנכרון Lectern ${day}`,
    sync: 'סנכרון שני מכשירים',
    syncText:
      'שמרו כאן קובץ סנכרון ופתחו אותו במכשיר האחר, ואחר כך עשו זאת בכיוון ההפוך. גם מחיקות עוברות. אם אותו דבר שונה בשניהם, שתי הגרסאות נשמרות.',
    saveSync: 'שמירת קובץ סנכרון',
    openSync: 'פתיחת קובץ סנכרון…',
    syncNow: 'סנכרון עכשיו',
    synced: 'השינויים מהמכשיר האחר נמצאים עכשיו גם כאן.',
    folderText:
      'אפשר גם לבחור תיקייה ששני המכשירים רואים, למשל תיקייה של שירות ענן. כל עוד Lectern פתוח, הוא יסנכרן בכל דקה. רק הערות מוצפנות נשמרות שם בהצפנה.',
    noFolders: 'הדפדפן הזה אינו יכול לסנכרן בעצמו דרך תיקייה. Chrome ו־Edge במחשב יכולים.',
    chooseFolder: 'בחירת תיקייה…',
    folder: (name) => `הסנכרון נעשה דרך התיקייה "${isolated(name)}".`,
    syncedAt: (time) => `הסנכרון האחרון: ${formatMoment(time)}.`,
    needsPermission: 'הסנכרון ממתין להרשאה להשתמש בתיקייה.',
    strays: (title) =>
      `המחברת "${isolated(title)}" מוצפנת, אבל סנכרון או גיבוי הוסיפו לה הערות גלויות. הן יישארו גלויות במכשיר הזה עד לביטול הנעילה.`,
    goUnlock: 'מעבר לביטול הנעילה',
    syncFailed: 'אירעה בעיה בסנכרון דרך התיקייה.',
    allow: 'מתן הרשאה',
    stop: 'הפסקת הסנכרון',
    storage: 'אחסון',
    used: (used, quota) =>
      `בשימוש Lectern: ${isolated(formatBytes(used))} מתוך ${isolated(formatBytes(quota))} שהדפדפן מאפשר.`,
    persistent: 'הדפדפן התחייב לא למחוק את הנתונים כדי לפנות מקום.',
    notPersistent: 'הדפדפן עלול למחוק את הנתונים כשייגמר המקום במכשיר.',
    persist: 'בקשה מהדפדפן לשמור עליהם',
    refused: 'הדפדפן סירב. בדרך כלל הוא מסכים אחרי התקנת Lectern.',
    safari:
      'הדפדפן Safari מוחק נתוני אתר אחרי שבוע בלי ביקור. התקינו את Lectern ("שיתוף", ואז "הוספה למסך הבית" או "הוספה ל־Dock") והקפידו לגבות. היישום המותקן מתחיל ריק: שחזרו בו גיבוי.',
  },
  backupProblems: {
    damaged: () => 'הגיבוי פגום או חלקי. דבר לא השתנה. נסו עותק אחר שלו.',
    tooNew: () => 'הגיבוי נוצר בגרסה חדשה יותר של Lectern. עדכנו ונסו שוב. דבר לא השתנה.',
    notBackup: () => 'זה אינו גיבוי או קובץ סנכרון של Lectern. דבר לא השתנה.',
    needsPassword: () => 'הגיבוי מוצפן. יש להזין קודם את הסיסמה שלו.',
    wrongPassword: () => 'הסיסמה הזאת אינה פותחת את הקובץ. דבר לא השתנה.',
  },
  merge: {
    password: 'סיסמת הקובץ',
    restore: 'שחזור',
    restored: 'שוחזר',
    open: 'פתיחה',
    reading: 'השוואה למכשיר הזה…',
    nothing: 'כל מה שבקובץ כבר נמצא במכשיר הזה.',
    added: (count) => `יתווספו: ${formatNumber(count)}`,
    updated: (count) => `יעודכנו: ${formatNumber(count)}`,
    merged: (count) => `שונו בשני הצדדים, ושתי הגרסאות יישמרו: ${formatNumber(count)}`,
    revived: (count) => `נמחקו כאן ויוחזרו: ${formatNumber(count)}`,
    deleted: (count) => `נמחקו במכשיר האחר ויימחקו כאן: ${formatNumber(count)}`,
    unchanged: (count) => `כבר נמצאים כאן ויישארו כפי שהם: ${formatNumber(count)}`,
    unnamed: (count) => `הדגשות, ופריטים שכותרתם מוצפנת או ריקה: ${formatNumber(count)}`,
    madeAt: (time) =>
      `נוצר ב־${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. השחזור אינו מוחק דבר.`,
    unknown: (tables) =>
      `הגרסה הזאת של Lectern אינה יכולה לקלוט חלק מהקובץ (${isolated(tables)}). שמרו את הקובץ ושחזרו אותו שוב אחרי עדכון.`,
  },
} satisfies Partial<Catalogue>;
