// Ruff calls a `noqa` unused or unknown if only Footgun reports its code, and its fix would remove the comment.
import type { Diagnostic } from '../../blame/diagnostic.ts';
import type { FileSettings } from '../../config/file-settings.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { analyzeOne } from '../analysis/analyzer.ts';

interface CommentedFile {
  readonly path: string;
  /** By default the snapshot's. */
  readonly content?: string;
  readonly settings: FileSettings;
  readonly snapshot: LayeredSnapshot | undefined;
}

const OWN_CODE = /^FG\d+$/;

function codesIn({ message }: Diagnostic): string[] {
  return message.match(/\b[A-Z]+\d+\b/g) ?? [];
}

/** Drops Ruff's complaints about the comments that silence a finding of Footgun's. */
export async function withoutNeededComments<T extends Diagnostic>(
  findings: readonly T[],
  file: CommentedFile,
): Promise<T[]> {
  const { settings } = file;
  const isBlanket = ({ message }: Diagnostic): boolean => /\bblanket\b/.test(message);
  const suspects = findings.filter(
    (each) =>
      each.tool === 'ruff' &&
      (each.code === 'RUF100' || each.code === 'RUF102') &&
      (isBlanket(each) || codesIn(each).some((code) => OWN_CODE.test(code) || code in settings.rules)),
  );
  if (suspects.length === 0) return [...findings];
  const rules = { ...settings.rules, RUF100: 'error' } as const;
  const { analysis } = await analyzeOne({ ...file, settings: { ...settings, rules } });
  const isNeeded = (suspect: T): boolean => {
    const own = analysis.diagnostics.filter(({ code, line }) => code === 'RUF100' && line === suspect.line);
    if (isBlanket(suspect)) return own.length === 0;
    const unused = own.flatMap(codesIn);
    return codesIn(suspect).some((code) => OWN_CODE.test(code) || (code in settings.rules && !unused.includes(code)));
  };
  const needed = new Set(suspects.filter(isNeeded));
  return findings.filter((each) => !needed.has(each));
}
