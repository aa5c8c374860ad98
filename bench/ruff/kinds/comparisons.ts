import type { Kind } from '../kind.ts';

export const COMPARISON_KINDS: readonly Kind[] = [];
