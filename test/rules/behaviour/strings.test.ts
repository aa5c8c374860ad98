import assert from 'node:assert/strict';
import { testBehaviour } from '../../support/behaviour.ts';

const TO_STDOUT = 'import logging, sys\nlogging.basicConfig(stream=sys.stdout, format="%(message)s")';

function losesRecord({ stdout, stderr }) {
  assert.equal(stdout, '');
  assert.match(stderr, /Logging error[^]*TypeError/);
}

testBehaviour('RUF027', { bad: 'Saving to {folder}', good: 'Saving to backups' });
testBehaviour('PLE1205', { before: TO_STDOUT, bad: losesRecord, good: 'closed 8080' });
testBehaviour('PLE1206', { before: TO_STDOUT, bad: 'closed %s', good: 'closed 8080' });
testBehaviour('FG210', { bad: "('no %s today', 'mint')", good: 'no mint today' });
testBehaviour('F507', { bad: /TypeError: not enough arguments/, good: 'db:5432' });
testBehaviour('F524', { bad: /IndexError/, good: 'db:5432' });
testBehaviour('ISC004', { bad: 'False', good: 'True' });
testBehaviour('FG403', { bad: '[]', good: "['ox']" });
testBehaviour('B034', { bad: 'Cat *', good: '* *' });
testBehaviour('FG212', { minor: 9, bad: 'do', good: 'docs' });
