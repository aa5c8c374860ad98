// Builds dist/: the executable, the library and the chunks that they share. The same source gives the same bytes.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleAlone, bundleLauncher, bundleProgram } from './compile/bundles.js';
import { declarations } from './compile/declarations.js';
import { licenceNotice } from './compile/licences.js';
import { ROOT } from './compile/paths.js';
import { publish } from './compile/publish.js';
import { typeshedNotice, typeshedTable } from './compile/typeshed.js';

const ENTRIES = {
  main: 'src/cli/main.ts',
  'worker-main': 'src/engine/analysis/worker.ts',
  library: 'src/index.ts',
  encodings: 'src/workspace/documents/encodings.ts',
};
const WASM = ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-python/tree-sitter-python.wasm'].map((path) =>
  join(ROOT, 'node_modules', path),
);

/** The launchers load the chunks through a code cache, which the chunks' hash names. */
async function launchers(files) {
  const buildId = createHash('sha256').update(JSON.stringify(files.toSorted())).digest('hex').slice(0, 12);
  const command = await bundleLauncher('footgun', 'src/cli/launch/footgun.ts', buildId);
  const worker = await bundleLauncher('worker', 'src/cli/launch/worker.ts', buildId);
  return [
    [command.fileName, `#!/usr/bin/env node\n${command.code}`],
    [worker.fileName, worker.code],
  ];
}

function moduleFacade(chunks) {
  const names = chunks.find(({ fileName }) => fileName === 'library.cjs').exports;
  return `import library from './library.cjs';\n\nexport const { ${names.join(', ')} } = library;\n`;
}

const [types, program, helpLayout, typeshed] = await Promise.all([
  declarations(ENTRIES.library),
  bundleProgram(ENTRIES),
  bundleAlone('help-layout', 'scripts/compile/help-layout.js'),
  typeshedTable(),
]);
const chunks = [...program, helpLayout];
const files = chunks.map(({ fileName, code }) => [fileName, code]);
publish([
  ...files,
  ...(await launchers(files)),
  ['index.js', moduleFacade(chunks)],
  ...types,
  ...WASM.map((path) => [basename(path), readFileSync(path)]),
  // Python's builds write here. Unless this file exists, uv adds one that hides the whole program from git and npm.
  ['.gitignore', '*.whl\n*.tar.gz\n'],
  ['shapes.txt', execFileSync(process.execPath, ['--import', 'tsx', 'scripts/skeletons/table.ts'], { cwd: ROOT })],
  ['typeshed.bin', typeshed],
  [
    'THIRD-PARTY-LICENSES.txt',
    licenceNotice([...chunks.flatMap(({ moduleIds }) => moduleIds), ...WASM], [typeshedNotice()]),
  ],
]);
