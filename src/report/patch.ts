import { escapeText } from './escape.ts';

/** GitHub's runner trims a line before it looks for a command, so a patch's line of context can be one. */
const WORKFLOW_COMMAND = /(?:^|[\r\n])[^\S\r\n]*::|##\[/;

/** A patch as it is safe to print. Off a terminal it keeps its very bytes, for `git apply`. */
export function printablePatch(patch: Buffer, to: { isTerminal: boolean; isGithubLog: boolean }): Buffer {
  if (to.isTerminal) return Buffer.from(patch.toString().replace(/[^\t\n]+/g, escapeText));
  if (!to.isGithubLog || !WORKFLOW_COMMAND.test(patch.toString())) return patch;
  // Git passes over text before and after a patch.
  const token = crypto.randomUUID();
  return Buffer.concat([Buffer.from(`::stop-commands::${token}\n`), patch, Buffer.from(`::${token}::\n`)]);
}
