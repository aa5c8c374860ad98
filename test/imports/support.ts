import assert from 'node:assert/strict';
import { analyze } from '../../src/engine/analysis/analyze.ts';
import { Project } from '../../src/project/project.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';
import { parser } from '../support/analysis.ts';
import { runPython } from '../support/python.ts';

const settings = { rules: { FG502: 'error' }, unfixable: [], builtins: [], requiredKeys: [], src: ['', 'src'] };

/** The findings in a project of `{ path: text }`. With `before`, only its files are checked, as edits of those texts. */
export async function cyclesIn(files, before = undefined, onRead = (_path) => {}) {
  const snapshot = memorySnapshot(new Map(Object.entries(files)));
  const seen = new Set(Object.keys(before ?? {}));
  const read = (path) => {
    if (!seen.has(path) && seen.add(path)) onRead(path);
    return snapshot.read(path);
  };
  const { src } = settings;
  const previous = before && new Project({ snapshot: memorySnapshot(new Map(Object.entries(before))), parser, src });
  const project = new Project({
    snapshot: {
      list: (folder) => snapshot.list(folder),
      search: (words) => snapshot.search(words),
      ignoresAny: () => false,
      read,
    },
    parser,
    src,
    previous,
  });
  return Object.keys(before ?? files).flatMap((path) => {
    const { analysis } = analyze({ path, content: files[path], settings, project }, parser);
    assert.deepEqual(analysis.crashes, []);
    return analysis.diagnostics.flatMap((found) => (found.code === 'FG502' ? { ...found, path } : []));
  });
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
