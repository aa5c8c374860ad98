import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

/** One for each Footgun build, Node version and set of Node's options. */
const KEPT_FOLDERS = 8;
const CHECKSUM_BYTES = 4;

function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32') return LOCALAPPDATA;
  if (!HOME || !isAbsolute(HOME)) return undefined;
  return join(HOME, process.platform === 'darwin' ? join('Library', 'Caches') : '.cache');
}

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}

/** Where this build keeps its bytecode. Never in a repository, whose content could then supply code to run. */
export function cacheFolder(build: string): string | undefined {
  const base = userCacheFolder();
  if (!base || isInRepository(base)) return undefined;
  // V8 rejects bytecode that was made under other flags.
  const flags = crc32([process.env.NODE_OPTIONS, ...process.execArgv].join(' ')).toString(36);
  return join(base, 'footgun', `code-${build}-${process.version}-${process.arch}-${flags}`);
}

/** V8 checks only the source's length, and may crash on damaged bytecode. */
function checksum(source: Buffer, bytecode: Buffer): number {
  return crc32(bytecode, crc32(source));
}

function readBytecode(file: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(file);
    const bytecode = stored.subarray(0, -CHECKSUM_BYTES);
    return stored.readUInt32LE(bytecode.length) === checksum(source, bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function removeOldFolders(parent: string): void {
  const folders = readdirSync(parent)
    .filter((name) => name.startsWith('code-'))
    .map((name) => ({ path: join(parent, name), time: statSync(join(parent, name)).mtimeMs }))
    .sort((first, second) => second.time - first.time);
  for (const { path } of folders.slice(KEPT_FOLDERS)) rmSync(path, { recursive: true, force: true });
}

/** Compiles every function, so that the cache serves later runs whatever this one happens to call. */
function compileEagerly(code: string, filename: string): Script {
  const v8 = process.getBuiltinModule('node:v8');
  v8.setFlagsFromString('--no-lazy');
  try {
    return new Script(code, { filename });
  } finally {
    v8.setFlagsFromString('--lazy');
  }
}

function compileAndStore(file: string, source: Buffer, code: string, filename: string): Script | undefined {
  const draft = `${file}.${process.pid}`;
  let script: Script | undefined;
  try {
    if (mkdirSync(dirname(file), { recursive: true, mode: 0o700 })) removeOldFolders(dirname(dirname(file)));
    // On a read-only disk this fails before the time is spent.
    writeFileSync(draft, '');
    script = compileEagerly(code, filename);
    const bytecode = script.createCachedData();
    const trailer = Buffer.alloc(CHECKSUM_BYTES);
    trailer.writeUInt32LE(checksum(source, bytecode));
    writeFileSync(draft, Buffer.concat([bytecode, trailer]));
    renameSync(draft, file);
  } catch {
    if (existsSync(draft)) rmSync(draft, { force: true });
  }
  return script;
}

export interface CacheEntry {
  readonly file: string;
  /** False in a worker: compiling eagerly sets a flag for the whole process. */
  readonly writable: boolean;
}

/** Compiles a CommonJS file into a function of its module's variables. No fault of the cache is an error. */
export function compileModule(filename: string, cache: CacheEntry | undefined): Script {
  const source = readFileSync(filename);
  const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
  const cachedData = cache && readBytecode(cache.file, source);
  if (cachedData) return new Script(code, { filename, cachedData });
  return (cache?.writable && compileAndStore(cache.file, source, code, filename)) || new Script(code, { filename });
}
