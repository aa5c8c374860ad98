// Footgun as its users get it, away from this checkout and its node_modules.
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeded } from './commits.ts';
import { ENV, Folder, PROJECT, Repository } from './repository.ts';

/** Spares npm the native parser's download and its 40 seconds of compiling. */
export const NPM_WITHOUT_NATIVE = {
  npm_config_omit: 'optional',
  npm_config_ignore_scripts: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** A copy that npm has not installed has no native parser to force. */
export const ANY_PARSER = { FOOTGUN_PARSER: undefined };

let published;

/** A repository of the project's tracked files and the freshly compiled dist/. */
export function release() {
  if (published) return published;
  const repository = Repository.create();
  const tracked = new Repository(PROJECT).git('-c', 'safe.directory=*', 'ls-files', '-z').split('\0');
  for (const path of [...tracked.filter((file) => file && !file.startsWith('dist/')), 'dist']) {
    if (existsSync(join(PROJECT, path))) cpSync(join(PROJECT, path), join(repository.path, path), { recursive: true });
  }
  repository.git('add', '--all', '--force');
  repository.commit();
  published = { repository, url: `file://${repository.path}`, commit: repository.git('rev-parse', 'HEAD') };
  return published;
}

export function tarball() {
  const folder = new Folder();
  const { stdout } = succeeded(release().repository.run('npm', ['pack', '--pack-destination', folder.path]));
  return join(folder.path, stdout.trim());
}

/** A file of examples/setups/, with its placeholders filled in. */
export function setup(name) {
  return readFileSync(join(PROJECT, 'examples', 'setups', name), 'utf8')
    .replace('<footgun-git-url>', () => release().url)
    .replace('<footgun-commit>', () => release().commit);
}

export function pathWith(...folders) {
  return [...folders, ENV.PATH].join(delimiter);
}

/** A PATH that holds these programs and no others. */
export function pathOfOnly(...programs) {
  const folder = new Folder();
  for (const program of programs) {
    const { stdout } = succeeded(folder.run('sh', ['-c', 'command -v "$0"', program]));
    symlinkSync(stdout.trim(), join(folder.path, program));
  }
  return folder.path;
}
