import { formatBytes, formatMoment, formatNumber, languageTag } from '#core/messages.ts';
import type { Catalogue } from '../../messages/catalogue.ts';

export default {
  backup: {
    backup: 'Copia de seguridad',
    backupText:
      'Tu trabajo se guarda solo en este navegador. Una copia de seguridad lo reúne todo en un archivo: notas, adjuntos, textos importados, himnos, listas y ajustes. Guárdala en otro lugar.',
    never: 'No has hecho ninguna copia de seguridad en este dispositivo.',
    last: (time) => `Última copia de seguridad: ${formatMoment(time)}.`,
    remind: 'Tu trabajo no tiene una copia de seguridad reciente.',
    protect: 'Proteger con contraseña los archivos creados aquí',
    backUp: 'Hacer una copia ahora',
    restore: 'Restaurar una copia…',
    restoreText: 'Al restaurar se añade lo que falta y no se elimina nada. Antes verás lo que va a pasar.',
    fileName: (day) => `Copia de seguridad de Lectern ${day}`,
    syncFileName: (day) => `Sincronización de Lectern ${day}`,
    sync: 'Sincronizar dos dispositivos',
    syncText:
      'Guarda aquí un archivo de sincronización y ábrelo en el otro dispositivo; luego hazlo al revés. Lo eliminado en uno se elimina en el otro. Si ambos cambiaron lo mismo, se conservan las dos versiones.',
    saveSync: 'Guardar archivo de sincronización',
    openSync: 'Abrir archivo de sincronización…',
    syncNow: 'Sincronizar ahora',
    synced: 'Este dispositivo ya tiene los cambios del otro.',
    folderText:
      'O elige una carpeta que vean ambos dispositivos, como una de un servicio en la nube. Lectern se sincronizará cada minuto mientras esté abierto. Allí solo están cifradas las notas cifradas.',
    noFolders:
      'Este navegador no puede sincronizar por sí solo mediante una carpeta. Chrome y Edge de escritorio sí pueden.',
    chooseFolder: 'Elegir una carpeta…',
    folder: (name) => `Sincronizando mediante la carpeta «${name}».`,
    syncedAt: (time) => `Última sincronización: ${formatMoment(time)}.`,
    needsPermission: 'La sincronización espera tu permiso para usar la carpeta.',
    strays: (title) =>
      `«${title}» tiene cifrado, pero una sincronización o una copia de seguridad le ha añadido notas legibles. Seguirán legibles en este dispositivo hasta que lo desbloquees.`,
    goUnlock: 'Ir a desbloquearlo',
    syncFailed: 'Hubo un problema al sincronizar mediante la carpeta.',
    allow: 'Permitir',
    stop: 'Dejar de sincronizar',
    storage: 'Almacenamiento',
    used: (used, quota) =>
      `Lectern usa ${formatBytes(used)} de los ${formatBytes(quota)} que permite el navegador.`,
    persistent: 'El navegador se ha comprometido a no borrar estos datos para liberar espacio.',
    notPersistent: 'El navegador puede borrar estos datos si el dispositivo se queda sin espacio.',
    persist: 'Pedir al navegador que los conserve',
    refused: 'El navegador se negó. Suele aceptar cuando Lectern está instalado.',
    safari:
      'Safari borra los datos de un sitio tras una semana sin visitas. Instala Lectern (Compartir y luego Añadir a pantalla de inicio o Añadir al Dock) y haz copias de seguridad. La aplicación instalada empieza vacía: restaura en ella una copia.',
  },
  backupProblems: {
    damaged: () =>
      'Esta copia de seguridad está dañada o incompleta. No se cambió nada. Prueba con otro ejemplar del archivo.',
    tooNew: () =>
      'Esta copia de seguridad es de un Lectern más reciente. Actualiza Lectern y vuelve a intentarlo. No se cambió nada.',
    notBackup: () =>
      'Esto no es una copia de seguridad ni un archivo de sincronización de Lectern. No se cambió nada.',
    needsPassword: () => 'Esta copia de seguridad está cifrada. Escribe primero su contraseña.',
    wrongPassword: () => 'Esa contraseña no abre este archivo. No se cambió nada.',
  },
  merge: {
    password: 'Contraseña del archivo',
    restore: 'Restaurar',
    restored: 'Restaurado',
    open: 'Abrir',
    reading: 'Comparando con este dispositivo…',
    nothing: 'Este dispositivo ya tiene todo lo que hay en el archivo.',
    added: (count) => `Se añadirán: ${formatNumber(count)}`,
    updated: (count) => `Se actualizarán: ${formatNumber(count)}`,
    merged: (count) => `Cambiados en ambos lados, se conservan las dos versiones: ${formatNumber(count)}`,
    revived: (count) => `Eliminados aquí, se recuperarán: ${formatNumber(count)}`,
    deleted: (count) => `Eliminados en el otro dispositivo, se eliminarán aquí: ${formatNumber(count)}`,
    unchanged: (count) => `Ya están aquí y quedan igual: ${formatNumber(count)}`,
    unnamed: (count) => `Resaltados y elementos con título cifrado o vacío: ${formatNumber(count)}`,
    madeAt: (time) =>
      `Archivo creado el ${new Date(time).toLocaleString(languageTag(), { dateStyle: 'long', timeStyle: 'short' })}. Restaurar no elimina nada.`,
    unknown: (tables) =>
      `Esta versión de Lectern no admite parte del archivo (${tables}). Consérvalo y vuelve a restaurarlo después de actualizar.`,
  },
} satisfies Partial<Catalogue>;
