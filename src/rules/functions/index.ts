import type { Rule } from '../rule.ts';
import { functionCallInDefaultArgument } from './function-call-in-default-argument.ts';
import { implicitReturnValue } from './implicit-return-value.ts';
import { implicitReturn } from './implicit-return.ts';
import { mutableArgumentDefault } from './mutable-argument-default.ts';

export const FUNCTION_RULES: readonly Rule[] = [
  functionCallInDefaultArgument,
  implicitReturnValue,
  implicitReturn,
  mutableArgumentDefault,
];
