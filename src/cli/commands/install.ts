import { fileURLToPath } from 'node:url';
import { findFolders, install } from '../install/install.ts';
import { escapeLines } from '../../report/escape.ts';
import { parseArguments } from '../arguments.ts';
import { print, printError } from '../output.ts';

const USAGE = `footgun install

Sets up the pre-commit hook under husky, core.hooksPath or .git/hooks. A hook that is there keeps running.
Where pre-commit or lefthook is in use, it prints the lines to add to their settings instead.`;

export async function run(args: string[]): Promise<number> {
  if (!(await parseArguments({ name: 'footgun install', usage: USAGE, options: {} }, args))) return 0;
  // Once compiled, this module lies beside the executable.
  const executable = fileURLToPath(new URL('footgun.cjs', import.meta.url));
  const { message, lines = '' } = install(await findFolders(process.cwd()), executable);
  await printError(`${escapeLines(message)}\n`);
  await print(lines);
  return 0;
}
