import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';

const handler = (clause) => `def pay(order):\n    try:\n        order.save()\n    ${clause}:\n        pass\n`;
const adder = (parameters) => `def add(${parameters}):\n    cart.append(1)\n`;
const levels = ({ findings }) =>
  findings.map(({ path, code, reason, severity }) => `${path} ${code} ${reason} ${severity}`);

const repository = Repository.create({
  'beside.py': adder('cart=[]'),
  'site.py': adder('cart=[0]').replace('add', 'put'),
  'narrowed.py': handler('except'),
  'emptied.py': handler('except').replace('pass', 'print(order)').replace('save', 'send'),
}).stage({
  'beside.py': adder('cart=[], note=None'),
  'site.py': adder('cart=[0, 1]').replace('add', 'put'),
  'narrowed.py': handler('except Exception'),
  'emptied.py': handler('except').replace('save', 'send'),
  'new.py':
    handler('except').replace('save', 'ship') +
    handler('except Exception').replace('pay', 'book').replace('save', 'book'),
});

test('an old finding blocks only where its site is edited and nothing is mended, and a handler gets one finding', () => {
  assert.deepEqual(levels(repository.check()), [
    'beside.py B006 touched warning',
    'emptied.py S110 caused error',
    'narrowed.py S110 touched warning',
    'new.py E722 introduced error',
    'new.py S110 introduced error',
    'site.py B006 touched error',
  ]);
});

test('a severity in the settings holds for touched and doubtful findings', () => {
  const cleanUp = handler('except Exception').replace('save', 'close');
  const graded = Repository.create({ 'a.py': adder('cart=[]') }).stage({
    'a.py': adder('cart=[], note=None'),
    'b.py': cleanUp,
  });
  assert.equal(graded.check().status, 0);
  assert.equal(graded.check(['--strict']).status, 1);
  graded.write({ 'footgun.toml': 'severity = { B006 = "error", S = "error" }' });
  assert.deepEqual(levels(graded.check()), ['a.py B006 touched error', 'b.py S110 introduced error']);
});
