import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG101', { bad: '100', good: /ValueError: unknown kind: studnet/ });
testBehaviour('FG102', { env: { SECRET_KEY: undefined }, bad: 'signing with dev', good: /KeyError: 'SECRET_KEY'/ });
testBehaviour('FG103', { bad: '4', good: '1' });
testBehaviour('FG104', { bad: /AttributeError: 'NoneType' object has no attribute 'group'/, good: 'no version' });
testBehaviour('FG105', { bad: /KeyError: 'prot'/, good: '5432' });
