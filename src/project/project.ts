import type { PythonParser } from '../python/syntax/parsed.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { ImportResolver } from './imports/resolver.ts';

export interface ProjectInput {
  readonly snapshot: Snapshot;
  readonly parser: PythonParser;
  /** The `src` setting. */
  readonly src: readonly string[];
  /** The snapshot leaves files out, so the absence of a module or of a use proves nothing. */
  readonly isPartial?: boolean;
  /** The project before the change. Absent in a whole-file check, and on the old side itself. */
  readonly previous?: Project | undefined;
}

/** What the files of one snapshot say about each other. Nothing is read until it is asked for. */
export class Project {
  readonly snapshot: Snapshot;
  readonly parser: PythonParser;
  readonly imports: ImportResolver;
  readonly isPartial: boolean;
  readonly previous: Project | undefined;

  constructor({ snapshot, parser, src, isPartial = false, previous }: ProjectInput) {
    this.snapshot = snapshot;
    this.parser = parser;
    this.imports = new ImportResolver(snapshot, src, isPartial);
    this.isPartial = isPartial;
    this.previous = previous;
  }
}
