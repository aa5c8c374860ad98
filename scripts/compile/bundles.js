import { join } from 'node:path';
import { build } from 'rolldown';
import { assignChunks } from './chunks.js';
import { packageOf } from './packages.js';
import { ROOT } from './paths.js';

const STAND_INS = ['debug', 'cliui', 'string-width'];

const INPUT = {
  cwd: ROOT,
  platform: 'node',
  // Paths in the output must not depend on where node_modules really lies.
  resolve: { symlinks: false },
  transform: { target: 'node20.19' },
  checks: { pluginTimings: false },
  write: false,
  onLog(level, log, report) {
    // The bundler only warns of an import that it cannot find.
    if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
    else if (!(log.id && packageOf(log.id))) report(level, log);
  },
};

// CommonJS loads synchronously, and can use V8's code cache.
const OUTPUT = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  strict: true,
  dynamicImportInCjs: false,
  externalLiveBindings: false,
  minifyInternalExports: false,
  topLevelVar: true,
  comments: false,
  // ASCII is decoded faster, and takes half the memory.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
};

function chunkFileName({ name, facadeModuleId }) {
  const owner = facadeModuleId && packageOf(facadeModuleId);
  return `${owner ? owner.name.split('/').at(-1) : name}.cjs`;
}

/** The program, in chunks. `entries` maps names to source files. */
export async function bundleProgram(entries) {
  let chunkOf;
  const planChunks = {
    name: 'plan-chunks',
    buildEnd() {
      const ids = [...this.getModuleIds()];
      chunkOf = assignChunks(new Map(ids.map((id) => [id, this.getModuleInfo(id).importedIds])));
    },
  };
  const name = (id) => chunkOf.get(id) ?? null;
  const alias = STAND_INS.map((standIn) => [standIn, join(ROOT, 'scripts', 'compile', 'stand-ins', `${standIn}.js`)]);
  const { output } = await build({
    ...INPUT,
    input: entries,
    resolve: { ...INPUT.resolve, alias: Object.fromEntries(alias) },
    external: ['tree-sitter', 'tree-sitter-python', './help-layout.cjs'],
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: 'allow-extension',
    plugins: [planChunks],
    output: {
      ...OUTPUT,
      chunkFileNames: chunkFileName,
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name, debugName: 'planned' }] },
    },
  });
  return output;
}

/** One file that needs no other. */
export async function bundleAlone(name, entry, input = {}, output = {}) {
  const built = await build({ ...INPUT, input: { [name]: entry }, ...input, output: { ...OUTPUT, ...output } });
  return built.output[0];
}

/** A Node that is too old for the program must still get far enough in a launcher to say so. */
export function bundleLauncher(name, entry, buildId) {
  const transform = { target: 'node12', define: { BUILD_ID: JSON.stringify(buildId) } };
  return bundleAlone(name, entry, { transform }, { paths: (id) => id.slice('node:'.length) });
}
