import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG108', { after: 'print(port("http"))', bad: /UnboundLocalError/, good: 'not a number\n80' });
testBehaviour('TC004', { bad: /NameError/, good: '0' });
