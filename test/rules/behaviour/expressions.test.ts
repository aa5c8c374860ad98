import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG209', { bad: 'True', good: '5' });
testBehaviour('FG211', { bad: 'loud', good: 'quiet' });
testBehaviour('FG308', { bad: 'weekend', good: '' });
testBehaviour('F601', { bad: "{'low': 9}", good: "{'low': 1, 'high': 9}" });
testBehaviour('B032', { bad: '{}', good: "{'size': 20}" });
testBehaviour('RUF034', { bad: '10', good: '5' });
testBehaviour('B015', { bad: 'open', good: 'closed' });
// The bell never rang, and only the good example notices.
testBehaviour('PGH005', { bad: '', good: /AssertionError: Expected 'ring' to have been called once/ });
