import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { Visitor, parseSync } from 'rolldown/utils';
import { ROOT } from './paths.js';

/** Gives what tsc printed. */
function emitInto(folder) {
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const args = [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', folder];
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
    const printed = await emitInto(folder);
    const files = [];
    const modules = new Set([withoutExtension(entry)]);
    for (const module of modules) {
      const name = `${posix.relative('src', module)}.d.ts`;
      const path = join(folder, `${module}.d.ts`);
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
