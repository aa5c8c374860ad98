import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG201', { input: '7\n', bad: 'wrong', good: 'right' });
testBehaviour('FG202', { env: { DEBUG: 'false' }, bad: 'True', good: 'False' });
testBehaviour('FG203', { bad: /ZeroDivisionError/, good: 'None' });
testBehaviour('FG204', { bad: '-4', good: '-3' });
testBehaviour('FG205', { bad: /TypeError: .* unexpected keyword argument 'timout'/, good: 'db within 5 s' });
testBehaviour('FG206', { bad: '222', good: '6' });
