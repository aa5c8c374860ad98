import { relative, sep } from 'node:path';
import { packageOf } from './packages.js';
import { ROOT } from './paths.js';

const pathOf = (id) => relative(ROOT, id).replaceAll(sep, '/');

function under(...prefixes) {
  return (id) => prefixes.some((prefix) => pathOf(id).startsWith(prefix));
}

const isHost = under(
  'src/cli/',
  'src/lsp/',
  'src/library/',
  'src/index.ts',
  'src/engine/analysis/worker.ts',
  'src/fix/',
  'src/tools/',
);

/**
 * A chunk takes the modules that it starts from and all that they import statically, less what the chunks above it
 * took. So it needs only chunks above it. What is left, such as a package that is imported lazily, is split by use.
 */
const CHUNKS = {
  // All that a commit without Python loads.
  main: under('src/cli/main.ts', 'src/blame/scope.ts'),
  // Loaded apart from the analysis, so that git can read while that loads.
  snapshots: under('src/engine/changes/git-change.ts'),
  // With those two, all that a commit loads.
  analysis: under('src/rules/index.ts', 'src/engine/check-change.ts', 'src/report/render.ts'),
  // Rarely needed, and cheap to load.
  extras: (id, needs) => !needs(id).some((module) => isHost(module) || packageOf(module)),
  // What `--with` adds.
  tools: under('src/engine/tools/'),
  options: under('src/cli/check-with-flags.ts'),
  commands: (id) => under('src/cli/', 'src/fix/')(id) && !under('src/cli/commands/server.ts')(id),
  server: under('src/cli/commands/server.ts'),
};

function reachable(starts, imports, taken) {
  const found = new Set(starts.filter((id) => !taken.has(id)));
  for (const id of found)
    for (const next of imports.get(id)) if (imports.has(next) && !taken.has(next)) found.add(next);
  return [...found];
}

/** The chunk of each module that belongs to one of `CHUNKS`. `imports` gives each module's static imports. */
export function assignChunks(imports) {
  const taken = new Map();
  const ownFiles = [...imports.keys()].filter(under('src/', 'package.json'));
  const needs = (id) => reachable([id], imports, taken);
  for (const [chunk, isStart] of Object.entries(CHUNKS)) {
    const starts = ownFiles.filter((id) => isStart(id, needs));
    for (const id of reachable(starts, imports, taken)) taken.set(id, chunk);
  }
  return taken;
}
