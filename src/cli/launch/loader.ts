import { join } from 'node:path';
import { cacheFolder, compileModule } from './code-cache.ts';

/** A hash of the compiled chunks, set by the compile script. */
declare const BUILD_ID: string;

export type CacheUse = 'off' | 'read' | 'update';

/** Loads one of the chunks beside this file, and those that it asks for, through the code cache. */
export function loadChunk<T>(entry: string, cacheUse: CacheUse): T {
  const folder = cacheUse === 'off' ? undefined : cacheFolder(BUILD_ID);
  const modules = new Map<string, { exports: unknown }>();

  function load(specifier: string): unknown {
    if (!specifier.startsWith('./')) return require(specifier);
    const loaded = modules.get(specifier);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    modules.set(specifier, module);
    const filename = join(__dirname, specifier);
    const cache =
      folder === undefined ? undefined : { file: join(folder, `${specifier}.bin`), writable: cacheUse === 'update' };
    compileModule(filename, cache).runInThisContext()(module.exports, load, module, filename, __dirname);
    return module.exports;
  }

  return load(entry) as T;
}
