import type { Kind } from '../kind.ts';

export const NAME_KINDS: readonly Kind[] = [];
