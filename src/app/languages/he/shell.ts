import { isolated, plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  argumentProblems: {
    notAnObject: () => 'הקריאה הזאת מקבלת אובייקט אחד, כמו \u2066{ text: "kjv" }\u2069.',
    notAString: (name, value) => `הארגומנט "${isolated(name)}" צריך להיות מחרוזת, ולא ${isolated(value)}.`,
    notAWholeNumber: (name, least, value) =>
      `הארגומנט "${isolated(name)}" צריך להיות מספר שלם מ־${least} ומעלה, ולא ${isolated(value)}.`,
  },
  keys: {
    title: 'קיצורי מקלדת',
    filter: 'חיפוש פקודה',
    hint: 'אלה הפקודות של המסך הזה. בחרו אחת והקישו את המקשים החדשים שלה. המקש Backspace מסיר את הקיצור.',
    none: 'אין',
    press: 'הקישו את המקשים…',
    reset: 'שחזור כל הקיצורים הרגילים',
    needsModifier:
      'החזיקו את \u2066Ctrl\u2069, ⌘ או Alt, או השתמשו במקש פונקציה, כדי שעדיין יהיה אפשר להקליד.',
    reserved: 'המקשים האלה שמורים להעתקה, להדבקה, לבחירה ולביטול.',
    taken: (key, label) =>
      `הצירוף \u2066${key}\u2069 היה הקיצור של "${label}", ולפקודה הזאת אין עכשיו קיצור.`,
  },
  list: {
    openInPane: 'פתיחה בחלונית',
    removeDuplicates: 'הסרת כפילויות',
    removeRow: 'הסרת השורה',
    removed: (count) => plural(count, { one: 'שורה אחת הוסרה.', other: '# שורות הוסרו.' }),
    restoreAll: 'שחזור הכול',
    sendTo: 'שליחה לכלי אחר',
    previous: 'השורה הקודמת',
    next: 'השורה הבאה',
    chartActions: (title) => `ייצוא התרשים "${isolated(title)}"`,
    savePng: 'שמירה כתמונה (PNG)',
  },
  poolProblems: {
    workerFailed: () => 'החישוב נעצר במפתיע. נסו שוב.',
  },
  settings: {
    modelMade: 'התרגומים נוצרו בידי מודל.',
    theme: 'ערכת נושא',
    system: 'כמו במכשיר',
    light: 'בהירה',
    sepia: 'ספיה',
    dark: 'כהה',
    installing: 'התקנה',
    install: 'התקנת Lectern',
    installed: 'היישום Lectern מותקן במכשיר הזה.',
    installWhy: 'אחרי ההתקנה Lectern נפתח בחלון משלו, והדפדפן שומר טוב יותר על הנתונים שלו.',
    installHow:
      'בחרו "התקנה" או "הוספה למסך הבית" בתפריט הדפדפן. ב־iPad או ב־iPhone האפשרות נמצאת תחת "שיתוף".',
    credits: 'טקסטים וקרדיטים',
    about:
      'היישום Lectern הוא תוכנה חופשית ברישיון MIT. אין בו חשבון ואין מעקב, והוא אינו פונה לשום אתר אחר.',
    fonts: 'גופנים',
    fontsCredit: 'הגופן Gentium Plus מאת SIL International, והגופן Noto Serif Hebrew מאת מיזם Noto.',
  },
  storageProblems: {
    noFiles: () => 'הדפדפן לא שמר את הקובץ. בחלון פרטי הוא עשוי לשמור רק טקסט, לכן השתמשו בחלון רגיל.',
  },
} satisfies Partial<Catalogue>;
