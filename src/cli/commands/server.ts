import { serve } from '../../lsp/server.ts';
import { parseArguments } from '../arguments.ts';

const COMMAND = {
  name: 'footgun server',
  usage: `footgun server

Speaks the Language Server Protocol over standard input and output. Your editor starts it.`,
  // Some clients add these to every server's command. The protocol's library reads the second itself.
  options: { stdio: { type: 'boolean', hidden: true }, clientProcessId: { type: 'string', hidden: true } },
} as const;

export async function run(args: string[]): Promise<number> {
  return (await parseArguments(COMMAND, args)) ? serve() : 0;
}
