import type { Rule } from '../rule.ts';
import { brokenOverride } from './broken-override.ts';
import { shiftedArguments } from './shifted-arguments.ts';
import { wrongArgumentType } from './wrong-argument-type.ts';
import { wrongCallArguments } from './wrong-call-arguments.ts';

export const CALL_RULES: readonly Rule[] = [wrongCallArguments, wrongArgumentType, shiftedArguments, brokenOverride];
