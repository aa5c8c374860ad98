// Builds dist/: the executable, the library and the chunks that they share. The same source gives the same bytes.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { toCommonJs } from './compile/common-js.js';
import { declarations } from './compile/declarations.js';
import { lazyHelpLayout } from './compile/lazy-help-layout.js';
import { licenceNotice } from './compile/licences.js';
import { DIST, ROOT } from './compile/paths.js';
import { silentDebug } from './compile/silent-debug.js';

const ENTRIES = { main: 'src/cli/main.ts', 'worker-main': 'src/engine/worker.ts', library: 'src/index.ts' };
const LAUNCHERS = { footgun: 'src/cli/launch/footgun.ts', worker: 'src/cli/launch/worker.ts' };
const WASM = ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-python/tree-sitter-python.wasm'];

const SHARED = {
  absWorkingDir: ROOT,
  outdir: DIST,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  // Paths in the output must not depend on where node_modules really lies.
  preserveSymlinks: true,
  // A field that is only declared would otherwise be set twice, in a function call of its own.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
  legalComments: 'none',
  write: false,
  logLevel: 'warning',
};

async function chunks() {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: ENTRIES,
    format: 'esm',
    splitting: true,
    external: ['tree-sitter', 'tree-sitter-python'],
    plugins: [lazyHelpLayout, silentDebug],
    metafile: true,
  });
  const files = await Promise.all(
    outputFiles.map(async ({ path, text }) => [basename(path), await toCommonJs(text, SHARED.target)]),
  );
  return { files, metafile };
}

async function launchers(buildId) {
  const { outputFiles } = await build({
    ...SHARED,
    entryPoints: LAUNCHERS,
    format: 'cjs',
    define: { BUILD_ID: JSON.stringify(buildId) },
  });
  return outputFiles.map(({ path, text }) => [
    basename(path),
    `${isExecutable(path) ? '#!/usr/bin/env node\n' : ''}${text}`,
  ]);
}

function library(metafile) {
  const names = metafile.outputs['dist/library.cjs'].exports;
  const facade = `import library from './library.cjs';\n\nexport const { ${names.join(', ')} } = library;\n`;
  return [['index.js', facade], ...declarations(ENTRIES.library)];
}

function isExecutable(path) {
  return basename(path) === 'footgun.cjs';
}

/** Replaces only what differs, so that a run in progress never meets a half-written file. */
function publish(files) {
  for (const [name, content] of files) {
    const path = join(DIST, name);
    if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.draft`, content, { mode: isExecutable(path) ? 0o755 : 0o644 });
    renameSync(`${path}.draft`, path);
  }
  const wanted = new Set(files.map(([name]) => join(name)));
  for (const entry of readdirSync(DIST, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !wanted.has(relative(DIST, path))) rmSync(path);
  }
}

const { files, metafile } = await chunks();
const buildId = createHash('sha256').update(JSON.stringify(files.toSorted())).digest('hex').slice(0, 12);
publish([
  ...files,
  ...(await launchers(buildId)),
  ...library(metafile),
  ...WASM.map((path) => [basename(path), readFileSync(join(ROOT, 'node_modules', path))]),
  [
    'THIRD-PARTY-LICENSES.txt',
    licenceNotice([...Object.keys(metafile.inputs), ...WASM.map((path) => `node_modules/${path}`)]),
  ],
]);
