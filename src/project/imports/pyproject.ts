// What a pyproject.toml says about its project, in the dialects of the common build tools.
import { parse, TomlError } from 'smol-toml';

export interface Pyproject {
  readonly name: string | undefined;
  /** As written: `requests>=2`. */
  readonly requirements: readonly string[];
  readonly requiresPython: string | undefined;
  /** The folders that hold its packages, relative to the file. */
  readonly sourceFolders: readonly string[];
  /** The settings of the tools that compile or write modules during a build. */
  readonly buildSettings: readonly string[];
}

const SOURCE_FOLDERS = [
  'tool.setuptools.packages.find.where',
  'tool.poetry.packages.*.from',
  'tool.pdm.build.package-dir',
  'tool.maturin.python-source',
  'tool.uv.build-backend.module-root',
  'tool.hatch.build.sources',
  'tool.hatch.build.targets.wheel.sources',
  'tool.pytest.pythonpath',
  'tool.pytest.ini_options.pythonpath',
  'tool.ruff.src',
];
/** These name each package's own folder. */
const PACKAGE_FOLDERS = [
  'tool.hatch.build.packages',
  'tool.hatch.build.targets.wheel.packages',
  'tool.scikit-build.wheel.packages',
];
const REQUIREMENT_LISTS = [
  'project.dependencies',
  'project.optional-dependencies',
  'dependency-groups',
  'build-system.requires',
  'tool.uv.dev-dependencies',
  'tool.pdm.dev-dependencies',
  'tool.hatch.envs.*.dependencies',
];
const REQUIREMENT_TABLES = [
  'tool.poetry.dependencies',
  'tool.poetry.dev-dependencies',
  'tool.poetry.group.*.dependencies',
];
const BUILD_SETTINGS = [
  'tool.setuptools.ext-modules',
  'tool.setuptools_scm',
  'tool.setuptools-rust',
  'tool.hatch.build.hooks',
  'tool.hatch.build.force-include',
  'tool.hatch.build.targets.*.hooks',
  'tool.hatch.build.targets.*.force-include',
  'tool.maturin.module-name',
  'tool.pdm.version',
  'tool.scikit-build.generate',
  'tool.versioningit',
  'tool.versioneer',
  'tool.poetry-dynamic-versioning',
];

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

/** The values under a dotted key, in which `*` stands for any key or index. */
export function valuesAt(document: unknown, dottedKey: string): unknown[] {
  let values = [document];
  for (const part of dottedKey.split('.'))
    values = values.flatMap(entriesOf).flatMap(([key, value]) => (part === '*' || part === key ? [value] : []));
  return values;
}

export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  // Among requirements, `include-group` names another list and no package.
  return entriesOf(value).flatMap(([key, inner]) => (key === 'include-group' ? [] : stringsIn(inner)));
}

/** A file that does not parse says nothing. Its own tools will complain. */
export function parseToml(text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}

export function readPyproject(text: string): Pyproject {
  const document = parseToml(text);
  const values = (...keys: string[]): unknown[] => keys.flatMap((key) => valuesAt(document, key));
  const strings = (...keys: string[]): string[] => values(...keys).flatMap(stringsIn);
  const tableKeys = values(...REQUIREMENT_TABLES).flatMap((table) => entriesOf(table).map(([key]) => key));
  const mapped = values('tool.setuptools.package-dir')
    .flatMap(entriesOf)
    .flatMap(([name, folder]) => stringsIn(folder).map((each) => (name ? `${each}/..` : each)));
  return {
    name: strings('project.name', 'tool.poetry.name')[0],
    requirements: [...strings(...REQUIREMENT_LISTS), ...tableKeys],
    requiresPython: strings('project.requires-python', 'tool.poetry.dependencies.python')[0],
    sourceFolders: [
      ...strings(...SOURCE_FOLDERS),
      ...mapped,
      ...strings(...PACKAGE_FOLDERS).map((each) => `${each}/..`),
    ],
    buildSettings: strings(...BUILD_SETTINGS),
  };
}
