import { existsSync } from 'node:fs';
import { UserError } from '../errors.ts';
import { escapeLines, escapeText } from '../report/escape.ts';
import { nearest } from '../suggest.ts';
import { run } from './check-command.ts';
import { ClosedPipeError, printError } from './output.ts';

interface Subcommand {
  run(args: string[]): Promise<number>;
}

const SUBCOMMANDS = new Map<string, () => Promise<Subcommand>>([
  ['install', () => import('./commands/install.ts')],
  ['uninstall', () => import('./commands/uninstall.ts')],
  ['rule', () => import('./commands/rule.ts')],
  ['rules', () => import('./commands/rules.ts')],
  ['replay', () => import('./commands/replay.ts')],
  ['filter', () => import('./commands/filter.ts')],
  ['server', () => import('./commands/server.ts')],
]);

function rejectMisspeltCommand(word: string | undefined): void {
  if (word === undefined || word === 'check' || !/^[a-z]+$/.test(word) || existsSync(word)) return;
  const guess = nearest(word, ['check', ...SUBCOMMANDS.keys()]);
  throw new UserError(
    `\`${word}\` is no command, file or folder`,
    guess ? `Did you mean \`footgun ${guess}\`?` : 'See `footgun --help`',
  );
}

function assertFolderExists(): void {
  try {
    process.cwd();
  } catch {
    throw new UserError('the current folder no longer exists', 'Change to one that does');
  }
}

function describe(error: unknown): string {
  if (error instanceof UserError) {
    return `footgun: ${escapeText(error.message)}\n${error.remedy ? `${escapeText(error.remedy)}\n` : ''}`;
  }
  // A full disk or a missing permission is no bug.
  if (error instanceof Error && 'syscall' in error)
    return `footgun: the work was not finished: ${escapeText(error.message)}\n`;
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return `footgun: this is a bug in Footgun, and the work was not finished.\n${escapeLines(detail)}\n`;
}

/** Runs a command line, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    assertFolderExists();
    const subcommand = SUBCOMMANDS.get(args[0] ?? '');
    if (subcommand) return await (await subcommand()).run(args.slice(1));
    rejectMisspeltCommand(args[0]);
    return await run(args);
  } catch (error) {
    if (!(error instanceof ClosedPipeError)) await printError(describe(error));
    return 2;
  }
}
