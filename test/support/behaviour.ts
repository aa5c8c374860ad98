// Runs a rule's two examples under Python, to show that the bad one misbehaves and the good one does not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RULES } from '../../src/rules/index.ts';
import { filesOf } from './examples.ts';
import { needsPython, runPython } from './python.ts';

function assertOutcome({ status, stdout, stderr }, expected) {
  if (typeof expected === 'function') return expected({ status, stdout, stderr });
  if (typeof expected === 'string') {
    return assert.deepEqual({ status, stdout: stdout.trimEnd(), stderr }, { status: 0, stdout: expected, stderr: '' });
  }
  assert.match(stderr, expected);
  assert.equal(status, 1);
}

/**
 * `bad` and `good` are each the output of a clean run, a pattern for the error that ends the run, or a function that
 * checks the result. `before` and `after` are Python to run around both examples, and `minor` is the oldest Python 3
 * that can. The other options are those of `runPython`.
 */
export function testBehaviour(code, { bad, good, before = '', after = '', minor = 8, ...options }) {
  test(`${code}: Python misbehaves on the bad example, and not on the good one`, needsPython(minor), () => {
    const rule = RULES.find((each) => each.code === code);
    const run = (example) => {
      const files = { ...options.files, ...filesOf(example) };
      return runPython([before, files['main.py'], after].join('\n'), { ...options, files });
    };
    assertOutcome(run(rule.bad), bad);
    assertOutcome(run(rule.good), good);
  });
}
