import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * In the project's folder, with the project's tools on the path.
 * @param {Record<string, string>} variables
 * @returns {import('node:child_process').CommonSpawnOptions}
 */
function spawnOptions(variables = {}) {
  const PATH = `${join(ROOT, 'node_modules', '.bin')}${delimiter}${process.env.PATH ?? ''}`;
  // Progress goes to standard error, so that `npm pack` prints the tarball's name alone.
  const output = process.env.npm_lifecycle_event === 'prepare' ? 2 : 'inherit';
  return {
    cwd: ROOT,
    env: { ...process.env, PATH, ...variables },
    // Windows needs a shell to find npm's .cmd launchers.
    shell: process.platform === 'win32',
    stdio: ['inherit', output, 'inherit'],
  };
}

/** @param {string[]} words */
const failure = (words) => new Error(`"${words.join(' ')}" failed.`);

/**
 * Runs a command, and throws if it fails.
 * @param {string} command
 * @param {string[]} [args]
 * @param {Record<string, string>} [variables]
 */
export function run(command, args = [], variables = {}) {
  if (spawnSync(command, args, spawnOptions(variables)).status !== 0) throw failure([command, ...args]);
}

/**
 * Runs commands side by side, and throws once all have ended if any failed.
 * @param {string[][]} commands
 */
export async function runTogether(commands) {
  const statuses = await Promise.all(
    commands.map(
      ([command, ...args]) =>
        new Promise((ended) => spawn(command, args, spawnOptions()).on('close', ended).on('error', ended)),
    ),
  );
  const failed = commands.find((_, index) => statuses[index] !== 0);
  if (failed) throw failure(failed);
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
