import type { Kind } from '../kind.ts';
import { COMPARISON_KINDS } from './comparisons.ts';
import { EXCEPTION_KINDS } from './exceptions.ts';
import { FUNCTION_KINDS } from './functions.ts';
import { HYGIENE_KINDS } from './hygiene.ts';
import { NAME_KINDS } from './names.ts';

/** A difference counts for the first kind that it fits. */
export const KINDS: readonly Kind[] = [
  ...NAME_KINDS,
  ...EXCEPTION_KINDS,
  ...FUNCTION_KINDS,
  ...COMPARISON_KINDS,
  ...HYGIENE_KINDS,
];
