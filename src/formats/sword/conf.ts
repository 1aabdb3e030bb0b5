/** A module's settings, by their names in lower case. `name` is the one in brackets. */
export type Conf = Partial<Record<string, string>> & { name: string };

export function readConf(text: string): Conf {
  const conf: Conf = { name: /^\s*\[(.+)\]/m.exec(text)?.[1] ?? '' };
  for (const [, key, value] of text.replace(/\\\n/g, ' ').matchAll(/^[ \t]*(\w+)[ \t]*=(.*)$/gm)) {
    conf[key.toLowerCase()] ??= value.trim();
  }
  return conf;
}

/** A conf stands in `mods.d`, and its data path counts from the folder above that. */
export function dataPathOf(confPath: string, { datapath = '' }: Conf): string {
  const root = confPath.replace(/(mods\.d\/)?[^/]*$/i, '');
  return root + datapath.replace(/^\.?\/|\/$/g, '');
}
