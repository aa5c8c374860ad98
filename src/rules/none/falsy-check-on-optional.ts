import type { Name } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { parameterOf } from '../../python/facts/arguments.ts';
import type { SyntaxRule } from '../rule.ts';

export const falsyCheckOnOptional: SyntaxRule = {
  code: 'FG103',
  name: 'falsy-check-on-optional',
  level: 'warning',
  summary: '',
  explanation: '',
  bad: '',
  good: '',
  on: {
    UnaryOp(n, c) {
      const p = n.op === 'not' && n.parent?.kind === 'IfBranch' && parameterOf(n.operand as Name, c.model);
      if (p && isNone(p.default)) c.report({ at: n, message: c.source.slice(p), help: '' });
    },
  },
};
