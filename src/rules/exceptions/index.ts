import type { Rule } from '../rule.ts';

export const EXCEPTION_RULES: readonly Rule[] = [];
