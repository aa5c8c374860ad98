import { readFileSync } from 'node:fs';

const LAYOUT_IMPORT = /^import (cliui|stringWidth) from ('[\w-]+');?$/gm;

/**
 * Most of the time that yargs takes to load goes on the Unicode tables of the two packages that lay out its help.
 * This has it load them when they are first called.
 */
export const lazyHelpLayout = {
  name: 'lazy-help-layout',
  setup(build) {
    build.onLoad({ filter: /yargs[\\/]lib[\\/]platform-shims[\\/]esm\.mjs$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (source.match(LAYOUT_IMPORT)?.length !== 2) throw new Error(`${path} no longer imports what is expected`);
      const contents = source
        // A local `require` would hide the calls below from esbuild.
        .replace('const require = ', 'const nodeRequire = ')
        .replace(/^ {2}require,$/m, '  require: nodeRequire,')
        .replace(LAYOUT_IMPORT, 'const $1 = (...args) => require($2).default(...args);');
      return { contents };
    });
  },
};
