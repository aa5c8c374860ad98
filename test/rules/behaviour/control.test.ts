import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG301', { minor: 10, after: 'apply("clsoe", {})', bad: '', good: /unknown command: clsoe/ });
testBehaviour('FG302', { minor: 10, after: 'print(describe({"status": 404}))', bad: 'status 404', good: 'not found' });
testBehaviour('FG303', { after: 'greet({"Ada"})', bad: /TypeError/, good: 'Hello Ada' });
testBehaviour('FG304', { bad: '[[1, 0, 0], [1, 0, 0], [1, 0, 0]]', good: '[[1, 0, 0], [0, 0, 0], [0, 0, 0]]' });
testBehaviour('FG305', { bad: '[45, 90]', good: '[90]' });
testBehaviour('FG307', { bad: '8 0', good: '8 2' });
testBehaviour('FG309', { after: 'print(save([], "row"))', bad: '0', good: '1' });
