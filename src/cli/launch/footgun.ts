import type * as Cli from '../main.ts';
import { loadChunk } from './loader.ts';
import { guardHeap, isHeapSizeSet } from './memory.ts';

// Until the work is known to be done, any way out of the process is a failure.
process.exitCode = 2;
// Node's own status for this is 1, which would pass for a finding.
process.on('uncaughtException', (error) => {
  console.error(
    'footgun: this is a bug in Footgun, or a damaged installation, and the work was not finished.\n',
    error,
  );
  process.exit(2);
});

// Hook managers take whatever Node the system has, and npm only warns about `engines`.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
// Node 21, and 22 before 22.3, lack functions that 20.19 has.
if (major < 20 || (major === 20 && minor < 19) || !process.getBuiltinModule) {
  const remedy = 'Install a newer one. Under pre-commit, give the hook a `language_version`, such as "22.12.0"';
  process.stderr.write(
    `footgun: this is Node ${process.versions.node}, and 20.19 or later is needed, but not 21.0 to 22.2\n${remedy}\n`,
  );
  process.exit();
}

if (isHeapSizeSet()) guardHeap(0);

// Windows would otherwise look for `git` in the current folder first, where a repository could supply one.
if (process.platform === 'win32') process.env.NoDefaultCurrentDirectoryInExePath = '1';

const args = process.argv.slice(2);
loadChunk<typeof Cli>('./main.cjs', args.includes('--no-cache') ? 'off' : 'update')
  .main(args)
  // All output has been written, and taking the heap apart would only cost time.
  .then((status) => process.exit(status));
