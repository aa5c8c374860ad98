import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG207', { bad: '444', good: '12' });
testBehaviour('FG803', { bad: /AttributeError: 'Form' object has no attribute 'refersh'/, good: 'fresh' });
testBehaviour('FG805', { bad: 'buyer pays shop', good: 'shop pays buyer' });
testBehaviour('FG806', { bad: 'nothing', good: 'locked' });
