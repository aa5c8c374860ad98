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

export function wholeProject(lines) {
  const sources = firstLines(SOURCES, lines);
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

/** Adds a statement before the middle `return` among each source's methods. That of the first is a bug. */
export function editedInside(sources) {
  const edit = ([path, text], index) => {
    const returns = [...text.matchAll(/^ {8}return /gm)];
    const at = returns[Math.floor(returns.length / 2)].index;
    return [path, `${text.slice(0, at)}        print(${index === 0 ? 'planted_name' : 'self'})\n${text.slice(at)}`];
  };
  return Object.fromEntries(sources.map(edit));
}

export const FIVE_LINES = { 'tool.py': 'import os\n\n\ndef folder():\n    return os.path.dirname(planted_name)\n' };

function withRequiredParameter(path, name, parameter) {
  const [, text] = SOURCES.find(([each]) => each === path);
  return { name, parameter, change: { [path]: text.replace(`def ${name}(s, `, `def ${name}(s, ${parameter}, `) } };
}

export const SIGNATURE = withRequiredParameter('django/utils/encoding.py', 'force_bytes', 'planted_parameter');
