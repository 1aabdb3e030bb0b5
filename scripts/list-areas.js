import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const DEFINITION = /(export )?const (\w+) = define(?:Messages|Problems)(?:<.*>)?\(\s*'(\w+)'/g;

/** Every `defineMessages` and `defineProblems` in the source. */
export function findAreas() {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' });
  const areas = files
    .filter((file) => /\.(ts|svelte)$/.test(file))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(DEFINITION),
        ([, exported, constant, name]) => {
          if (!exported || file.endsWith('.svelte'))
            throw new Error(`${file}: export ${constant} from a .ts file.`);
          return { name, constant, module: `#${file.replaceAll('\\', '/')}` };
        },
      ),
    );
  const twice = areas.find(({ name }, index) => areas.findIndex((other) => other.name === name) < index);
  if (twice) throw new Error(`Two message areas are named "${twice.name}".`);
  return areas.sort((a, b) => a.name.localeCompare(b.name));
}

/** Writes the type that joins the areas into one catalogue. */
export function writeAreasType() {
  const lines = findAreas().map(
    ({ name, constant, module }) => `  ${name}: typeof import('${module}').${constant};\n`,
  );
  const source = `// Written by scripts/list-areas.js.\nexport interface Areas {\n${lines.join('')}}\n`;
  writeFileSync(join(ROOT, 'src/app/messages/areas.ts'), source);
}
