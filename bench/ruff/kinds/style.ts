import type { Kind } from '../kind.ts';

export const STYLE_KINDS: readonly Kind[] = [];
