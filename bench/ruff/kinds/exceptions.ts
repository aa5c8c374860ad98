import type { Kind } from '../kind.ts';

export const EXCEPTION_KINDS: readonly Kind[] = [];
