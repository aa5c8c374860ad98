import type { Span } from '../text/span.ts';
import type { PyModule } from './module.ts';

/** A span of one of the project's files. */
export interface Place extends Span {
  readonly path: string;
}

export function placeOf(
  { name, nameStart }: { name: string; nameStart: number },
  { path }: PyModule,
): Place | undefined {
  return path === undefined ? undefined : { path, start: nameStart, end: nameStart + name.length };
}
