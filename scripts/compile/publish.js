import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { DIST } from './paths.js';

/** Makes dist/ hold just these files. Replaces only what differs: no run meets a half-written file. */
export function publish(files) {
  for (const [name, content] of files) {
    const path = join(DIST, name);
    if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.draft`, content, { mode: name === 'footgun.cjs' ? 0o755 : 0o644 });
    renameSync(`${path}.draft`, path);
  }
  const wanted = new Set(files.map(([name]) => join(name)));
  for (const entry of readdirSync(DIST, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !wanted.has(relative(DIST, path))) rmSync(path);
  }
}
