import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type DiffTarget, runDiff } from './changes.ts';
import { encodePath, pathspecsCovering } from './paths.ts';
import { GitError, gitSync, linesOf, tryGit, tryGitSync } from './process.ts';
import type { Repository } from './repository.ts';

/** A file's content. Of one that is over the reader's limit, `bytes` is only the start. */
export interface Content {
  readonly bytes: Uint8Array;
  readonly size: number;
}

/** Enough to tell a script by its first line. */
export const PREVIEW_BYTES = 1024;

export function isWhole({ bytes, size }: Content): boolean {
  return bytes.length === size;
}

const LINE_FEED = 0x0a;
const SHA_1_DIGITS = 40;

/** Reads the answers of `git cat-file --batch` as they arrive, and gives up at the first that is over the limit. */
class BatchReader {
  /** One for each name so far. Nothing stands for a name that is missing or no blob. */
  readonly answers: (Content | undefined)[] = [];
  gaveUp = false;
  readonly #limit: number;
  readonly #isWanted: (index: number, bytes: Uint8Array) => boolean;
  #header = '';
  #body: { readonly isBlob: boolean; readonly size: number; readonly bytes: Buffer; filled: number } | undefined;

  constructor(limit: number, isWanted: (index: number, bytes: Uint8Array) => boolean = () => true) {
    this.#limit = limit;
    this.#isWanted = isWanted;
  }

  push(chunk: Buffer): boolean {
    let offset = 0;
    while (offset < chunk.length && !this.gaveUp) {
      offset = this.#body ? this.#readBody(chunk, offset) : this.#readHeader(chunk, offset);
    }
    return !this.gaveUp;
  }

  #readHeader(chunk: Buffer, offset: number): number {
    const end = chunk.indexOf(LINE_FEED, offset);
    this.#header += chunk.toString('latin1', offset, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const match = /^[\da-f]+ (\w+) (\d+)$/.exec(this.#header);
    this.#header = '';
    if (match) {
      const size = Number(match[2]);
      const kept = size > this.#limit ? Math.min(PREVIEW_BYTES, this.#limit) : size;
      // One more byte takes the line feed that follows the content.
      this.#body = { isBlob: match[1] === 'blob', size, bytes: Buffer.allocUnsafeSlow(kept + 1), filled: 0 };
    } else {
      this.answers.push(undefined);
    }
    return end + 1;
  }

  #readBody(chunk: Buffer, offset: number): number {
    const body = this.#body!;
    const copied = chunk.copy(body.bytes, body.filled, offset);
    body.filled += copied;
    if (body.filled === body.bytes.length) {
      const read = body.bytes.subarray(0, -1);
      const bytes = this.#isWanted(this.answers.length, read) ? read : new Uint8Array(read.subarray(0, PREVIEW_BYTES));
      this.answers.push(body.isBlob ? { bytes, size: body.size } : undefined);
      this.gaveUp = body.size > this.#limit;
      this.#body = undefined;
    }
    return offset + copied;
  }
}

interface BlobOptions {
  readonly limit: number;
  readonly required: boolean;
  /** Of a blob that fails this test, only the start is kept. */
  readonly isWanted?: (name: string, bytes: Uint8Array) => boolean;
}

/**
 * Reads blobs by id or as `revision:path`, with one git process, and one more after each blob that is over `limit`.
 * A name that does not exist is left out, unless `required`. No name may hold a line break.
 */
export async function readBlobs(
  repository: Repository,
  names: Iterable<string>,
  { limit, required, isWanted }: BlobOptions,
): Promise<Map<string, Content>> {
  const blobs = new Map<string, Content>();
  let waiting = [...new Set(names)];
  while (waiting.length > 0) {
    const reader = new BatchReader(limit, isWanted && ((index, bytes) => isWanted(waiting[index]!, bytes)));
    const input = encodePath(`${waiting.join('\n')}\n`);
    const result = await tryGit(repository, ['cat-file', '--batch', '--buffer'], {
      input,
      onOutput: (chunk) => reader.push(chunk),
    });
    const finished = result.status === 0 && reader.answers.length === waiting.length;
    if (!finished && !reader.gaveUp) throw new GitError('cat-file', result);
    for (const [index, blob] of reader.answers.entries()) {
      if (blob) blobs.set(waiting[index]!, blob);
      // Git calls an object that it cannot unpack missing, and still exits with 0.
      else if (required || /^error: .*(?:corrupt|unpack|inflate)/m.test(result.stderr)) {
        throw new GitError('cat-file', {
          ...result,
          stderr: `${result.stderr}\nerror: unable to read ${waiting[index]}`,
        });
      }
    }
    waiting = waiting.slice(reader.answers.length);
  }
  return blobs;
}

/** Reads the first blob, and as many of the others as fit in about `limit` bytes. */
export function readBlobsSync(repository: Repository, ids: readonly string[], limit: number): Map<string, Content> {
  const input = Buffer.from(`${ids.join('\n')}\n`);
  const result = tryGitSync(repository, ['cat-file', '--batch', '--buffer'], {
    input,
    maxOutput: limit + PREVIEW_BYTES,
  });
  const reader = new BatchReader(limit);
  reader.push(result.stdout);
  if (!reader.answers[0]) {
    const complaint = result.status === 0 ? `\nerror: unable to read ${ids[0]}` : '';
    throw new GitError('cat-file', { ...result, stderr: result.stderr + complaint });
  }
  return new Map(reader.answers.flatMap((blob, index) => (blob ? [[ids[index]!, blob]] : [])));
}

/** Whether git would store this content under that id. */
export function hasBlobId({ bytes, size }: Content, id: string): boolean {
  const hash = process.getBuiltinModule('node:crypto').createHash(id.length === SHA_1_DIGITS ? 'sha1' : 'sha256');
  return hash.update(`blob ${size}\0`).update(bytes).digest('hex') === id;
}

function isPartialClone({ commonDir }: Repository): boolean {
  const packs = join(commonDir, 'objects', 'pack');
  return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
}

/** The objects of a commit that a partial clone has not fetched. */
export function listMissingObjects(repository: Repository, commit: string): Set<string> {
  if (!isPartialClone(repository)) return new Set();
  const objects = gitSync(repository, [
    'rev-list',
    '--objects',
    '--no-object-names',
    '--no-walk',
    '--missing=print',
    commit,
  ]);
  return new Set(linesOf(objects).flatMap((line) => (line.startsWith('?') ? line.slice(1) : [])));
}

/** In a partial clone `cat-file` fetches the blobs that it lacks one at a time, but a diff fetches them at once. */
export async function prefetchBlobs(
  repository: Repository,
  base: string,
  target: DiffTarget,
  paths: readonly string[],
): Promise<void> {
  if (paths.length === 0 || !isPartialClone(repository)) return;
  await runDiff(repository, base, target, ['--shortstat', '--no-renames', '--no-textconv'], pathspecsCovering(paths));
}
