import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';
import { hooked, spyOnGit, throughHook } from '../support/scenes.ts';

const ORDERS = 'from customers import discount\n\n\ndef total():\n    return discount()\n';
const CUSTOMERS = 'def discount():\n    return 5\n';
const CLOSING = `from orders import total\n\n\n${CUSTOMERS}\n\ndef spent():\n    return total()\n`;
const OPEN = { 'orders.py': ORDERS, 'customers.py': CUSTOMERS };
const CYCLE = ['customers.py:1 FG502 introduced'];

test('the other modules of a cycle are read from what is checked: the index, a commit or the disk', () => {
  const repository = hooked(OPEN).stage({ 'customers.py': CLOSING });
  repository.write({ 'orders.py': 'def total():\n    return 1\n' });
  assert.deepEqual(throughHook(repository), CYCLE);
  assert.deepEqual(repository.check(['--worktree']).brief, []);
  assert.deepEqual(repository.check(['--all']).brief, []);
  repository.git('commit', '-q', '--no-verify', '-m', 'Close the cycle');
  assert.deepEqual(repository.stage().check(['--base', 'HEAD~']).brief, CYCLE);

  repository.write({ 'orders.py': ORDERS });
  assert.deepEqual(repository.check(['--worktree', '--base', 'HEAD~']).brief, CYCLE);
  assert.deepEqual(repository.check(['orders.py']).brief, ['orders.py:1 FG502 existing']);
});

test('an old cycle stays silent when its import is only carried along', () => {
  const repository = hooked({ ...OPEN, 'customers.py': CLOSING });
  repository.stage({ 'customers.py': CLOSING.replace('import total', 'import (\n    total,\n)') });
  assert.deepEqual(repository.check(['--scope', 'lines']).brief, ['customers.py:1 FG502 carried']);
  assert.deepEqual(throughHook(repository), []);
});

test('a rename that closes a cycle blocks', () => {
  const repository = hooked({ 'orders.py': ORDERS, 'clients.py': CLOSING });
  repository.git('mv', 'clients.py', 'customers.py');
  assert.deepEqual(throughHook(repository), ['customers.py:1 FG502 caused']);
});

test('an edit inside a function reads no other module, but --scope files shows the old cycle', () => {
  const repository = Repository.create({ ...OPEN, 'customers.py': CLOSING });
  repository.stage({ 'customers.py': CLOSING.replace('5', '6') });
  const spy = spyOnGit();
  assert.deepEqual(repository.check([], { env: spy.env }).brief, []);
  assert.equal(spy.commands().filter((command) => command.includes('cat-file')).length, 1);
  assert.deepEqual(repository.check(['--scope', 'files']).brief, ['customers.py:1 FG502 existing']);
});
