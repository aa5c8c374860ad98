import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { Visitor, parseSync } from 'rolldown/utils';
import { ROOT } from './paths.js';

const LIBRARY = 'src/library';

/** Gives what tsc printed. Exports are annotated, so it need not follow imports, which would lead through all of src/. */
function emitInto(folder, sources) {
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const alone = ['--ignoreConfig', '--noResolve', '--noCheck', '--lib', 'es2023', '--module', 'nodenext'];
  const args = [
    tsc,
    ...alone,
    '--declaration',
    '--emitDeclarationOnly',
    '--rootDir',
    '.',
    '--outDir',
    folder,
    ...sources,
  ];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: ROOT }, (_error, stdout, stderr) => resolve(stdout + stderr));
  });
}

/** The string literals that name our own modules. */
function ownImports(name, text) {
  const found = [];
  const add = ({ source }) => source?.value.startsWith('.') && found.push(source);
  const visitor = { ImportDeclaration: add, ExportNamedDeclaration: add, ExportAllDeclaration: add, TSImportType: add };
  new Visitor(visitor).visit(parseSync(name, text).program);
  return found;
}

const withoutExtension = (path) => path.slice(0, -posix.extname(path).length);

/** The declaration files that the entry needs, as `[path under dist, text]`. */
export async function declarations(entry) {
  const folder = mkdtempSync(join(tmpdir(), 'footgun-types-'));
  try {
    const library = readdirSync(join(ROOT, LIBRARY)).map((name) => `${LIBRARY}/${name}`);
    await emitInto(folder, [entry, ...library.filter((path) => path.endsWith('.ts'))]);
    const files = [];
    const modules = new Set([withoutExtension(entry)]);
    for (const module of modules) {
      const name = `${posix.relative('src', module)}.d.ts`;
      const path = join(folder, `${module}.d.ts`);
      const printed = existsSync(path) ? '' : await emitInto(folder, [`${module}.ts`]);
      if (!existsSync(path)) throw new Error(`tsc wrote no ${name}:\n${printed}`);
      let text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
      for (const { value, start, end } of ownImports(name, text).toReversed()) {
        modules.add(posix.join(posix.dirname(module), withoutExtension(value)));
        // TypeScript 4 cannot follow an import that ends in `.ts`.
        text = `${text.slice(0, start)}'${withoutExtension(value)}.js'${text.slice(end)}`;
      }
      files.push([name, text]);
    }
    return files;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
