// A clean filter, such as git-crypt's, may store a file as something other than its source. Footgun runs no filter.
import { languageOf } from '../documents/language.ts';
import { type Content, PREVIEW_BYTES } from './blobs.ts';
import type { ChangedPath } from './changes.ts';
import { encodePath, splitFields } from './paths.ts';
import { git } from './process.ts';
import type { Repository } from './repository.ts';

const ENCODED = /^(?:[\w+/=\r\n-]{8,}$|-----BEGIN |age-encryption\.org\/|\$ANSIBLE_VAULT;)/;

/** Binary, or binary that is written as text. */
function looksEncrypted(bytes: Uint8Array): boolean {
  const sample = Buffer.from(bytes.subarray(0, PREVIEW_BYTES));
  return sample.includes(0) || ENCODED.test(sample.toString('latin1'));
}

/** Those of the paths that `.gitattributes` gives a filter. */
async function withFilter(repository: Repository, paths: readonly string[]): Promise<Set<string>> {
  if (paths.length === 0) return new Set();
  const input = encodePath(paths.map((path) => `${path}\0`).join(''));
  const fields = splitFields(await git(repository, ['check-attr', '--stdin', '-z', 'filter'], { input }));
  return new Set(paths.filter((_path, index) => !['unspecified', 'unset', 'set'].includes(fields[3 * index + 2]!)));
}

/**
 * The changed files that cannot be judged because a filter encrypts them. A working file is plain, but only its old
 * version could tell what is new in it.
 */
export function encryptedAmong(
  repository: Repository,
  changes: readonly ChangedPath[],
  blobs: ReadonlyMap<string, Content>,
  isOnDisk: boolean,
): Promise<Set<string>> {
  const suspects = changes.filter(({ path, before, after }) => {
    const stored = blobs.get((isOnDisk ? before : after) ?? '');
    return stored && (isOnDisk || languageOf(path)) && looksEncrypted(stored.bytes);
  });
  return withFilter(
    repository,
    suspects.map(({ path }) => path),
  );
}
