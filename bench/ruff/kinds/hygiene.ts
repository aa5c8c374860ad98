import type { Kind } from '../kind.ts';

export const HYGIENE_KINDS: readonly Kind[] = [];
