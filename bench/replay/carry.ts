// Reformats and splits a copy of a project. Each of these changes only carries old code, so none may be reported.
import { cpSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Repository } from '../../test/support/repository.ts';
import { pythonTools } from '../../test/support/tools.ts';

const [project, ...flags] = process.argv.slice(2);
if (!project) throw new Error('Usage: node --import tsx bench/replay/carry.ts FOLDER [FOOTGUN FLAGS]');

const tools = pythonTools('formatters', ['ruff', 'black']);
const ruff = join(tools, 'ruff');
const narrow = [
  '--line-length',
  '50',
  '--config',
  'format.quote-style="single"',
  '--config',
  'format.indent-style="tab"',
];
const CHANGES = {
  'ruff format': [ruff, 'format', '--isolated', '--no-cache', '.'],
  'ruff format: 50 columns, tabs, single quotes': [ruff, 'format', '--isolated', '--no-cache', ...narrow, '.'],
  'ruff check --select I --fix': [ruff, 'check', '--isolated', '--no-cache', '--select', 'I', '--fix-only', '.'],
  black: [join(tools, 'black'), '--quiet', '--fast', '.'],
  'modules split in two': [join(tools, 'python'), fileURLToPath(new URL('split.py', import.meta.url))],
};

const repository = Repository.create();
cpSync(project, join(repository.path, basename(project)), {
  recursive: true,
  filter: (path) => path.endsWith('.py') || statSync(path).isDirectory(),
});
repository.commit();

console.log('| Change | Files | Old findings in them | Reported |\n|---|--:|--:|--:|');
for (const [name, [command, ...args]] of Object.entries(CHANGES)) {
  const { status, stderr } = repository.run(command, args);
  if (status !== 0) console.error(`${name}: ${stderr}`);
  const { summary, brief } = repository.stage().check(flags);
  console.log(`| ${name} | ${summary.files} | ${summary.hidden} | ${brief.length} |`);
  for (const finding of brief) console.error(finding);
  if (brief.length > 0) process.exitCode = 1;
  repository.git('reset', '--quiet', '--hard');
}
