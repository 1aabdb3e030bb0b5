import { cleanLines, decodeAs, utf16Of } from '../../encoding.ts';
import { dataPathOf, readConf } from '../../sword/conf.ts';
import type { Importer } from '../types.ts';

export const importer: Importer = {
  format: 'SWORD',
  order: 0,
  gather: (files) =>
    files
      .filter(
        ({ name, head }) =>
          /^\s*\[.+\]\s*$/m.test(head) && (/^(ModDrv|DataPath)\s*=/im.test(head) || /mods\.d\//.test(name)),
      )
      .flatMap((file) => {
        const conf = readConf(cleanLines(decodeAs(file.bytes, utf16Of(file.bytes) ?? 'utf-8')));
        const path = dataPathOf(file.name, conf).toLowerCase();
        const isData = ({ name }: { name: string }): boolean =>
          [`${path}/`, `${path}.`].some((start) => name.toLowerCase().startsWith(start));
        return conf.moddrv ? [[file, ...files.filter(isData)]] : [];
      }),
  read: async (files, context) => (await import('../../sword/module.ts')).readModule(files, context),
};
