// FG603 costs only time, which no test measures.
import assert from 'node:assert/strict';
import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG601', {
  bad: ({ status, stdout }) => assert.deepEqual({ status, stdout }, { status: 0, stdout: 'saved\n' }),
  good: /ValueError: empty order/,
});
testBehaviour('FG602', { bad: 'done', good: /ValueError: invalid literal/ });
