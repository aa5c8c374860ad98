import assert from 'node:assert/strict';
import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG604', {
  bad({ stdout, stderr }) {
    assert.equal(stdout.trim(), 'come in');
    assert.match(stderr, /never awaited/);
  },
  good: 'closed',
});
testBehaviour('FG208', { bad: 'coat', good: 'no coat' });
testBehaviour('FG106', { bad: '< Ada >', good: '<Ada>' });
testBehaviour('FG107', { bad: 'None', good: '[1, 2, 3]' });
testBehaviour('PLW0133', { bad: 'paid', good: /ValueError: overdrawn/ });
testBehaviour('RUF006', { bad: '', good: 'saved' });
testBehaviour('ASYNC251', { bad: 'a starts\na ends\nb starts\nb ends', good: 'a starts\nb starts\na ends\nb ends' });
testBehaviour('FG213', { bad: 'fresh', good: 'stale' });
testBehaviour('FG306', { bad: "['pear']", good: '[]' });
