// Builds the scratch projects, out of real packages from PyPI.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Folder, Repository } from '../../test/support/repository.ts';
import { pythonTools } from '../../test/support/tools.ts';

export const PACKAGES = ['django==5.2.7', 'sqlalchemy==2.0.44', 'pandas==2.3.3'];

const PEER_SETTINGS = { 'ruff.toml': 'lint.select = ["B", "E7", "F"]\n', '.flake8': '[flake8]\nselect = E7,F\n' };
/** Every tool finds its F821. */
const BUG = '\n\ndef added_by_the_change():\n    return planted_name\n';

export function lineCount(text) {
  return text.split('\n').length - 1;
}

function readSources() {
  const lib = join(pythonTools('speed-corpus', ['--no-deps', '--no-compile', ...PACKAGES]), '..', 'lib');
  const site = join(lib, readdirSync(lib)[0], 'site-packages');
  return PACKAGES.flatMap((requirement) => {
    const [name] = requirement.split('==');
    const paths = readdirSync(join(site, name), { recursive: true }).filter((path) => path.endsWith('.py'));
    return paths.sort().map((path) => [`${name}/${path}`, readFileSync(join(site, name, path), 'utf8')]);
  });
}

export const SOURCES = readSources();

function firstLines(sources, limit) {
  let lines = 0;
  return sources.filter(([, text]) => lines < limit && (lines += lineCount(text)) > 0);
}

export function linesIn(sources) {
  return sources.reduce((sum, [, text]) => sum + lineCount(text), 0);
}

/** A million lines, or as many as `share` of those files hold. */
export function wholeProject(share) {
  const sources = firstLines(SOURCES, 1_000_000).filter((_, index) => index % Math.round(1 / share) === 0);
  return { folder: new Folder().write(Object.fromEntries(sources)), lines: linesIn(sources) };
}

/** The first 1,000 sources, which hold all of Django, and small files up to `size`. */
export function repositoryOf(size) {
  const filler = Array.from({ length: size - 1000 }, (_, n) => [
    `more/package${n % 500}/module${n}.py`,
    `SIZE = ${n % 100}\n`,
  ]);
  const repository = Repository.create();
  repository.git('config', 'gc.auto', '0');
  repository.commit({ ...Object.fromEntries([...SOURCES.slice(0, 1000), ...filler]), ...PEER_SETTINGS });
  repository.git('gc', '--quiet');
  repository.git('checkout', '-q', '-b', 'change');
  return repository;
}

/**
 * Three sources of about 2,000 lines together, each with an old finding. They are Django's: the repository holds only a
 * part of the next package, whose imports are therefore broken.
 */
export function threeLegacyFiles(repository) {
  const legacy = new Set(repository.check(['--all', 'django']).findings.map(({ path }) => path));
  const distance = ([, text]) => Math.abs(lineCount(text) - 2000 / 3);
  return SOURCES.filter(([path]) => legacy.has(path))
    .sort((first, second) => distance(first) - distance(second))
    .slice(0, 3);
}

/** Adds a function to each source, and to the first a bug and `more`. */
export function edited(sources, more = '') {
  return Object.fromEntries(
    sources.map(([path, text], index) => [path, text + (index === 0 ? BUG + more : BUG.replace('planted_name', '1'))]),
  );
}
