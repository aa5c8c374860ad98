import { baseNameOf } from '../relative-paths.ts';

export type Language = 'python' | 'notebook' | 'dockerfile';

const PYTHON_FILE = /\.py[iw]?$/i;
const NOTEBOOK = /\.ipynb$/i;
const DOCKERFILE = /^(?:docker|container)file(?:[._-].+)?$|\.(?:docker|container)file$/i;
/** Files that are named after a Dockerfile without being one. */
const ABOUT_DOCKERFILE =
  /\.(?:dockerignore|md|rst|txt|html|[jt]sx?|json|ya?ml|toml|go|rs|rb|java|sh|lua|vim|bak|orig)$/i;
const PYTHON_SHEBANG = /^(?:\xEF\xBB\xBF)?#![^\r\n]*?(?:\b(?:python|pypy)[\d.]*[dtw]?(?:\.exe)?|\buv[ \t]+run)(?=\s|$)/;
const SHEBANG_BYTES = 256;

export function isNotebook(path: string): boolean {
  return NOTEBOOK.test(path);
}

/** A file that declares entry points. It is checked only for what a change to Python files breaks in it. */
export function isManifest(path: string): boolean {
  return ['pyproject.toml', 'setup.cfg'].includes(baseNameOf(path));
}

/** The name has no extension, so only the first line can tell whether the file is Python. */
export function needsShebang(path: string): boolean {
  const name = baseNameOf(path);
  return !name.includes('.', 1) && !DOCKERFILE.test(name) && !PYTHON_FILE.test(name);
}

export function isPythonScript(firstBytes: Uint8Array): boolean {
  return PYTHON_SHEBANG.test(String.fromCharCode(...firstBytes.subarray(0, SHEBANG_BYTES)));
}

export function languageOf(path: string, firstBytes?: Uint8Array): Language | undefined {
  const name = baseNameOf(path);
  if (PYTHON_FILE.test(name)) return 'python';
  if (NOTEBOOK.test(name)) return 'notebook';
  if (DOCKERFILE.test(name) && !ABOUT_DOCKERFILE.test(name)) return 'dockerfile';
  return firstBytes && needsShebang(path) && isPythonScript(firstBytes) ? 'python' : undefined;
}
