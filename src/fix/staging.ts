import { UserError } from '../errors.ts';
import type { Repository } from '../workspace/git/repository.ts';
import { readStaged, stagePatch } from '../workspace/git/stage.ts';
import { byteLimitOf } from '../workspace/documents/decode.ts';
import { isNotebook } from '../workspace/documents/language.ts';
import type { SourceText } from '../text/source-text.ts';
import { openForEditing } from './bytes.ts';
import { LeftAlone } from './disk.ts';
import type { FixedFile } from './files.ts';
import { patchFor } from './patch.ts';

function indexPatch(file: FixedFile, bytes: Uint8Array | undefined, checked: SourceText): Buffer {
  try {
    const staged = bytes && openForEditing(file.path, bytes);
    // Another run may have staged the same fixes.
    if (staged?.text === file.checked.text) return Buffer.alloc(0);
    if (staged?.text !== checked.text) throw new LeftAlone('it was staged again while Footgun was running');
    return patchFor(file.path, staged.bytes, staged.bytesFor(file.checked.text));
  } catch (error) {
    throw error instanceof LeftAlone ? new UserError(`${file.path}: ${error.message}`) : error;
  }
}

/** Puts the fixes of the checked texts in the index: all of them, or none. The working files play no part. */
export async function stageFixes(
  repository: Repository,
  files: readonly FixedFile[],
  sources: ReadonlyMap<string, SourceText>,
): Promise<void> {
  const paths = files.map(({ path }) => path);
  const staged = await readStaged(repository, paths, byteLimitOf(paths.find(isNotebook) ?? ''));
  const patches = files.map((file) => indexPatch(file, staged.get(file.path)?.bytes, sources.get(file.path)!));
  const patch = Buffer.concat(patches);
  if (patch.length > 0) await stagePatch(repository, patch);
}
