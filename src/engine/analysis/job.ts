import type { FileSettings } from '../../config/file-settings.ts';
import type { PythonParser } from '../../python/syntax/parsed.ts';
import type { DocumentContent } from '../../workspace/documents/document.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { type Analyzed, analyze } from './analyze.ts';
import { projectOf } from './projects.ts';
import type { Span } from '../../text/span.ts';

/** One file to analyse. */
export interface Job {
  readonly path: string;
  readonly settings: FileSettings;
  /** The files around it. Without any, it is analysed alone. */
  readonly snapshot?: LayeredSnapshot | undefined;
  /** The snapshot before the change, for the new side of one. */
  readonly previous?: LayeredSnapshot | undefined;
  /** By default the snapshot's, which is read when the job's turn comes, so that a large run holds few files. */
  readonly content?: DocumentContent | undefined;
  /** In bytes, where that is known without reading the file. */
  readonly size?: number | undefined;
  readonly skipped?: readonly Span[] | undefined;
  /** Blame reads the file's text even if it has no finding. */
  readonly isBlamed?: boolean;
}

const GONE: DocumentContent = { bytes: new Uint8Array(), size: 0, fault: 'it is no longer there' };

export function contentOf({ path, content, snapshot }: Job): DocumentContent {
  return content ?? snapshot?.content(path) ?? GONE;
}

export function runJob(job: Job, parser: PythonParser): Analyzed {
  const { path, settings, snapshot, previous, skipped } = job;
  const isAlone = !snapshot || (settings.crossFile === false && !snapshot.layer.has(path) && !previous);
  const project = isAlone ? undefined : projectOf(snapshot, previous, settings, parser);
  return analyze({ path, content: contentOf(job), settings, project, skipped }, parser);
}
