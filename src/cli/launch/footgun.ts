import type * as Cli from '../main.ts';
import { loadChunk } from './loader.ts';

// Until the work is known to be done, any way out of the process is a failure.
process.exitCode = 2;

// Windows would otherwise look for `git` in the current folder first, where a repository could supply one.
if (process.platform === 'win32') process.env.NoDefaultCurrentDirectoryInExePath = '1';

const args = process.argv.slice(2);
loadChunk<typeof Cli>('./main.cjs', args.includes('--no-cache') ? 'off' : 'update')
  .main(args)
  .then((status) => {
    process.exitCode = status;
  });
