import { findFolders, uninstall } from '../install/install.ts';
import { escapeLines } from '../../report/escape.ts';
import { parseArguments } from '../arguments.ts';
import { printError } from '../output.ts';

const USAGE = `footgun uninstall

Removes the hook that \`footgun install\` wrote, and restores what was there before.`;

export async function run(args: string[]): Promise<number> {
  if (!(await parseArguments({ name: 'footgun uninstall', usage: USAGE, options: {} }, args))) return 0;
  await printError(`${escapeLines(uninstall(await findFolders(process.cwd())))}\n`);
  return 0;
}
