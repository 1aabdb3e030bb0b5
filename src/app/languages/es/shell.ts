import { plural } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  argumentProblems: {
    notAnObject: () => 'Esta llamada recibe un solo objeto, como { text: "kjv" }.',
    notAString: (name, value) => `«${name}» debe ser una cadena, no ${value}.`,
    notAWholeNumber: (name, least, value) =>
      `«${name}» debe ser un número entero a partir de ${least}, no ${value}.`,
  },
  keys: {
    title: 'Atajos de teclado',
    filter: 'Buscar un comando',
    hint: 'Estos son los comandos de esta pantalla. Elige uno y pulsa sus nuevas teclas. Retroceso le quita el atajo.',
    none: 'Ninguno',
    press: 'Pulsa las teclas…',
    reset: 'Restablecer todos los atajos',
    needsModifier:
      'Mantén pulsada Ctrl, ⌘ o Alt, o usa una tecla de función, para que puedas seguir escribiendo.',
    reserved: 'Estas teclas están reservadas para copiar, pegar, seleccionar y deshacer.',
    taken: (key, label) => `${key} era el atajo de «${label}», que ahora no tiene ninguno.`,
  },
  list: {
    openInPane: 'Abrir en un panel',
    removeDuplicates: 'Quitar duplicados',
    removeRow: 'Quitar esta fila',
    removed: (count) => plural(count, { one: 'Se quitó # fila.', other: 'Se quitaron # filas.' }),
    restoreAll: 'Restaurar todo',
    sendTo: 'Enviar a otra herramienta',
    previous: 'Fila anterior',
    next: 'Fila siguiente',
    chartActions: (title) => `Exportar el gráfico «${title}»`,
    savePng: 'Guardar como imagen (PNG)',
  },
  poolProblems: {
    workerFailed: () => 'El cálculo se detuvo de forma inesperada. Vuelve a intentarlo.',
  },
  settings: {
    modelMade: 'Las traducciones las hizo un modelo de IA.',
    theme: 'Tema',
    system: 'El del dispositivo',
    light: 'Claro',
    sepia: 'Sepia',
    dark: 'Oscuro',
    installing: 'Instalación',
    install: 'Instalar Lectern',
    installed: 'Lectern está instalado en este dispositivo.',
    installWhy:
      'Una vez instalado, Lectern se abre en su propia ventana y el navegador cuida mejor sus datos.',
    installHow:
      'Elige «Instalar» o «Añadir a pantalla de inicio» en el menú del navegador. En un iPad o iPhone está en Compartir.',
    credits: 'Textos y créditos',
    about:
      'Lectern es software libre con licencia MIT. No tiene cuentas ni rastreo, y no se conecta a ningún otro sitio.',
    fonts: 'Fuentes tipográficas',
    fontsCredit: 'Gentium Plus, de SIL International, y Noto Serif Hebrew, del proyecto Noto.',
  },
  storageProblems: {
    noFiles: () =>
      'El navegador no permitió almacenar el archivo. En una ventana privada quizá solo guarde texto, así que usa una normal.',
  },
} satisfies Partial<Catalogue>;
