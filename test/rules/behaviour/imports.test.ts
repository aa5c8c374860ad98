import { testBehaviour } from '../../support/behaviour.ts';

testBehaviour('FG801', { bad: /ModuleNotFoundError: No module named 'shop.price'/, good: '1.25' });
testBehaviour('FG802', { bad: /ImportError: cannot import name 'net'/, good: '4.0' });
testBehaviour('FG804', { bad: /AttributeError: .* does not have the attribute 'now'/, good: 'patched' });
