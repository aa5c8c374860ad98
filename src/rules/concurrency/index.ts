import type { Rule } from '../rule.ts';

export const CONCURRENCY_RULES: readonly Rule[] = [];
