import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { ROOT } from './paths.js';

const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]+)\.[jt]s\1/g;

/** The declaration files that the entry needs, as `[path under dist, text]`. */
export function declarations(entry) {
  const folder = mkdtempSync(join(tmpdir(), 'footgun-types-'));
  try {
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    const args = [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', folder];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
    const files = new Map();
    const collect = (module) => {
      const name = `${posix.relative('src', module)}.d.ts`;
      if (files.has(name)) return;
      const path = join(folder, `${module}.d.ts`);
      if (!existsSync(path)) throw new Error(`tsc wrote no ${name}:\n${stdout}${stderr}`);
      const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
      files.set(name, text.replace(RELATIVE_IMPORT, '$1$2.js$1'));
      for (const [, , target] of text.matchAll(RELATIVE_IMPORT)) collect(posix.join(posix.dirname(module), target));
    };
    collect(entry.replace(/\.ts$/, ''));
    return [...files];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
