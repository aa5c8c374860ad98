import assert from 'node:assert/strict';
import { withImportCycles } from '../../src/engine/analysis/import-cycles.ts';
import { SourceText } from '../../src/text/source-text.ts';
import { runPython } from '../support/python.ts';

const settings = { rules: { FG502: 'error' }, unfixable: [], builtins: [], requiredKeys: [], src: ['', 'src'] };
const analysis = { diagnostics: [], status: 'checked', crashes: [], notices: [] };

/** The findings in a project of `{ path: text }`. With `before`, only its files are checked, as edits of those texts. */
export async function cyclesIn(files, before = undefined, onRead = (_path) => {}) {
  const read = async (paths) => {
    const present = paths.filter((path) => path in files);
    present.forEach(onRead);
    return new Map(present.map((path) => [path, Buffer.from(files[path])]));
  };
  const queries = Object.keys(before ?? files).map((path) => {
    return { path, settings, analysis, source: new SourceText(files[path]) };
  });
  const old = new Map(Object.entries(before ?? {}).map(([path, text]) => [path, Buffer.from(text)]));
  const checked = await withImportCycles(queries, { read }, old);
  return checked.flatMap((file) => file.analysis.diagnostics.map((found) => ({ ...found, path: file.path })));
}

/** The module that a finding says cannot be imported. */
export function entryOf({ message }) {
  return /^`import ([\w.]+)`/.exec(message)[1];
}

const IMPORT_EACH = `
import importlib, json, pathlib, sys, tempfile

def failures(files, root):
    for path, text in files.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_text(text, encoding="utf-8")
    sys.path[:0] = [str(root), str(root / "src")]
    for path in files:
        parts = [part for part in path[:-3].split("/") if part not in ("src", "__init__")]
        known = set(sys.modules)
        try:
            importlib.import_module(".".join(parts))
        except (ImportError, AttributeError, NameError):
            yield ".".join(parts)
        for name in set(sys.modules) - known:
            del sys.modules[name]
    del sys.path[:2]

verdicts = []
for files in json.load(sys.stdin):
    with tempfile.TemporaryDirectory() as root:
        verdicts.append(list(failures(files, pathlib.Path(root))))
print(json.dumps(verdicts))
`;

/** For each project, the modules that Python cannot import first. */
export function pythonFailures(projects) {
  const { status, stdout, stderr } = runPython(IMPORT_EACH, { input: JSON.stringify(projects) });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}
