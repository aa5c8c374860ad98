import type { Kind } from '../kind.ts';

export const FUNCTION_KINDS: readonly Kind[] = [];
