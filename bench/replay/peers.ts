// Gives the same small changes to Footgun and to the diff-aware peers, and prints which of them block each.
import { Repository } from '../../test/support/repository.ts';
import { diffAwarePeers, footguns } from '../speed/contenders.ts';
import { BENCH_ENV as env } from '../speed/measure.ts';

const OLD = 'import json\n\n\ndef load(text, seen=[]):\n    return json.loads(text), seen\n';
const REST = Array.from({ length: 9 }, (_, index) => `\n\ndef step_${index}():\n    return ${index}\n`).join('');
const WRAPPED = OLD.replace('def load', 'if json:\n    def load').replace('    return', '        return');

/** What each change writes, and whether it brings a new finding. */
const CHANGES = {
  'adds a bug': [{ 'a.py': `${OLD + REST}\n\ndef save(rows=[]):\n    return rows\n` }, true],
  'removes the last use of an import': [{ 'a.py': OLD.replace('json.loads(text)', 'text') + REST }, true],
  'removes an import that is used': [{ 'a.py': OLD.replace('import json\n', '') + REST }, true],
  'adds clean code beside an old bug': [{ 'a.py': `${OLD + REST}\n\nLIMIT = 1\n` }, false],
  're-indents an old bug': [{ 'a.py': WRAPPED + REST }, false],
  'reformats an old bug': [{ 'a.py': OLD.replace('text, seen=[]', '\n    text,\n    seen=[],\n') + REST }, false],
  'moves an old bug to another file': [{ 'a.py': REST.trimStart(), 'b.py': OLD }, false],
};

const rows = Object.entries(CHANGES).map(([change, [files, isNew]]) => {
  const repository = Repository.create({ 'a.py': OLD + REST, 'ruff.toml': 'lint.select = ["B", "F"]\n' });
  repository.git('checkout', '-q', '-b', 'change');
  repository.commit(files);
  const peers = diffAwarePeers(repository, Object.entries(files), 1).filter(({ name }) => !name.includes('flake8'));
  const tools = [{ ...footguns(repository, ['--base', 'main'])[0], name: 'Footgun' }, ...peers];
  const verdicts = tools.map(({ name, command: [command, ...args] }) => {
    const { status, stdout, stderr } = repository.run(command, args, { env });
    if (status > 1 || stderr.includes('Traceback')) throw new Error(`${name} failed: ${stdout}${stderr}`);
    const verdict = status === 1 ? 'blocks' : 'passes';
    return [name, (status === 1) === isNew ? verdict : `**${verdict}**`];
  });
  return { 'The change': change, ...Object.fromEntries(verdicts) };
});

const columns = Object.keys(rows[0]);
for (const cells of [columns, columns.map(() => '---'), ...rows.map((row) => Object.values(row))])
  console.log(`| ${cells.join(' | ')} |`);
