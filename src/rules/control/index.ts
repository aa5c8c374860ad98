import type { Rule } from '../rule.ts';
import { aliasedRows } from './aliased-rows.ts';
import { changedWhileIterating } from './changed-while-iterating.ts';
import { exhaustedIterator } from './exhausted-iterator.ts';
import { matchWithoutDefault } from './match-without-default.ts';
import { rangeLenLoop } from './range-len-loop.ts';
import { unreachableCase } from './unreachable-case.ts';
import { unreachableCode } from './unreachable-code.ts';

export const CONTROL_RULES: readonly Rule[] = [
  matchWithoutDefault,
  unreachableCase,
  rangeLenLoop,
  aliasedRows,
  changedWhileIterating,
  exhaustedIterator,
  unreachableCode,
];
