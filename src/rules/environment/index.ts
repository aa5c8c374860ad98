import type { Rule } from '../rule.ts';

export const ENVIRONMENT_RULES: readonly Rule[] = [];
