import type { Rule } from '../rule.ts';
import { functionCallInDefaultArgument } from './function-call-in-default-argument.ts';
import { functionUsesLoopVariable } from './function-uses-loop-variable.ts';
import { implicitReturnValue } from './implicit-return-value.ts';
import { implicitReturn } from './implicit-return.ts';
import { mutableArgumentDefault } from './mutable-argument-default.ts';

export const FUNCTION_RULES: readonly Rule[] = [
  functionCallInDefaultArgument,
  functionUsesLoopVariable,
  implicitReturnValue,
  implicitReturn,
  mutableArgumentDefault,
];
