import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command in the project's folder, with the project's tools on the path, and throws if it fails.
 * @param {string} command
 * @param {string[]} [args]
 * @param {Record<string, string>} [variables]
 */
export function run(command, args = [], variables = {}) {
  const PATH = `${join(ROOT, 'node_modules', '.bin')}${delimiter}${process.env.PATH ?? ''}`;
  // Windows needs a shell to find npm's .cmd launchers.
  const shell = process.platform === 'win32';
  const env = { ...process.env, PATH, ...variables };
  // Progress goes to standard error, so that `npm pack` prints the tarball's name alone.
  const output = process.env.npm_lifecycle_event === 'prepare' ? 2 : 'inherit';
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    env,
    shell,
    stdio: ['inherit', output, 'inherit'],
  });
  if (status !== 0) throw new Error(`"${[command, ...args].join(' ')}" failed.`);
}

/** @param {string} name */
export function findOnPath(name) {
  const files = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return files.find((file) => existsSync(file));
}

export const canInstallDebianPackages = () => process.getuid?.() === 0 && findOnPath('apt-get') !== undefined;

/** @param {string[]} packages */
export function installDebianPackages(packages) {
  const variables = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], variables);
  run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', ...packages], variables);
}
