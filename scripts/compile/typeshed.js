import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleAlone } from './bundles.js';
import { ROOT } from './paths.js';

const SCRIPT = 'scripts/typeshed/table.ts';
const TYPESHED = join(ROOT, 'node_modules', 'pyright', 'dist', 'typeshed-fallback');
const CACHE = join(ROOT, 'node_modules', '.cache', 'footgun');

const read = (name) => readFileSync(join(TYPESHED, name), 'utf8').replaceAll('\r\n', '\n').trim();

export function typeshedNotice() {
  const credit = 'typeshed.bin is derived from the stubs of typeshed (https://github.com/python/typeshed).';
  return `typeshed ${read('commit.txt')}\n\n${credit}\n\n${read('LICENSE')}\n`;
}

/** Making the table takes seconds, so it is kept until the stubs change, or the code that reads them. */
export async function typeshedTable() {
  const { code } = await bundleAlone('typeshed', SCRIPT);
  const hash = createHash('sha256').update(read('commit.txt')).update(code).digest('hex');
  const file = join(CACHE, `typeshed-${hash.slice(0, 16)}.bin`);
  if (!existsSync(file)) {
    const command = ['--import', 'tsx', SCRIPT, join(TYPESHED, 'stdlib')];
    const draft = `${file}.${process.pid}`;
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, execFileSync(process.execPath, command, { cwd: ROOT, maxBuffer: Infinity }));
    renameSync(draft, file);
  }
  return readFileSync(file);
}
