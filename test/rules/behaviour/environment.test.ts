import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bufferedPythonInDocker } from '../../../src/rules/environment/buffered-python-in-docker.ts';
import { testBehaviour } from '../../support/behaviour.ts';
import { needsPython, runPython } from '../../support/python.ts';

/** Another process gets to the file a moment before each removal. */
const LOSES_RACE = 'import os\nremove = os.remove\nos.remove = lambda path: (remove(path), remove(path))';

testBehaviour('FG401', {
  files: { 'job.lock': '' },
  before: LOSES_RACE,
  after: 'discard("job.lock")',
  bad: /FileNotFoundError/,
  good: '',
});
testBehaviour('FG402', { bad: 'False', good: 'True' });
testBehaviour('FG501', {
  env: { SHOP_DATABASE_URL: undefined },
  after: 'print(with_tax(10))',
  bad: /KeyError/,
  good: '12.0',
});

test(
  'FG701: a process that dies loses its output with the bad example, and not with the good one',
  needsPython(),
  () => {
    const logOf = (dockerfile) => {
      const env = { PYTHONUNBUFFERED: /^ENV PYTHONUNBUFFERED=(.*)/m.exec(dockerfile)?.[1] };
      return runPython('import os\nprint("out of memory")\nos._exit(1)', { env }).stdout;
    };
    assert.equal(logOf(bufferedPythonInDocker.bad), '');
    assert.equal(logOf(bufferedPythonInDocker.good), 'out of memory\n');
  },
);
