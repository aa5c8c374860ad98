import { transform } from 'esbuild';

const NAMED_IMPORT = /^import \{([^}]*)\} from ("\.\/[^"]+"|"node:[^"]+");$/gm;

/**
 * Chunks are CommonJS, which loads synchronously and can use a code cache, but esbuild splits only ES modules. Its own
 * conversion would put a getter in the way of each call between chunks, to keep bindings live. None of ours changes.
 */
export async function toCommonJs(source, target) {
  const plain = source
    .replace(NAMED_IMPORT, (_import, names, chunk) => `var {${names.replaceAll(' as ', ': ')}} = require(${chunk});`)
    // web-tree-sitter defines a `require` of its own from this import, which therefore cannot become a call of `require`.
    .replaceAll('import("module")', 'process.getBuiltinModule("module")');
  const { code } = await transform(plain, {
    format: 'cjs',
    target,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__moduleUrl' },
    logLevel: 'error',
  });
  const url = code.includes('__moduleUrl')
    ? 'var __moduleUrl = require("node:url").pathToFileURL(__filename).href;'
    : '';
  return `"use strict";${url}\n${code}`;
}
