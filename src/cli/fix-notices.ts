import type { Diagnostic } from '../blame/diagnostic.ts';
import { shownPath } from '../engine/conclude.ts';
import type { Session } from '../engine/session.ts';
import type { FixedFile, FixRun } from '../fix/files.ts';
import { counted, lineOf } from '../report/wording.ts';
import { shellWord } from '../shell.ts';

/** Past this, a command that names each file is no help. */
const NAMED_FILES = 20;

/** A path from the root, as it is seen from the current directory. */
export type Show = (path: string) => string;

export function showFrom(session: Session): Show {
  return (path) => shownPath(session, path);
}

/** "3 findings in 2 files (2 F401, 1 F632)" */
export function tally(codesByFile: readonly (readonly string[])[]): string {
  const codes = codesByFile.flat().sort();
  const counts = new Map<string, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  const byRule = [...counts].map(([code, count]) => `${count} ${code}`).join(', ');
  return `${counted(codes.length, 'finding')} in ${counted(codesByFile.length, 'file')} (${byRule})`;
}

function addCommand(command: string, paths: readonly string[]): string {
  if (paths.length > NAMED_FILES) return `\`${command}\` on the ${paths.length} files`;
  const words = paths.map((path) => shellWord(/^[-:]/.test(path) ? `./${path}` : path));
  return `\`${command} ${words.join(' ')}\``;
}

/** What takes the fixes into the index, and nothing else with them. */
export function whatToAdd(files: readonly FixedFile[], show: Show): string {
  const paths = (mixed: boolean): string[] =>
    files.filter(({ hasOtherEdits }) => hasOtherEdits === mixed).map(({ path }) => show(path));
  const [whole, partly] = [paths(false), paths(true)];
  const commands = [
    ...(whole.length > 0 ? [addCommand('git add', whole)] : []),
    ...(partly.length > 0 ? [`${addCommand('git add -p', partly)} (there are other edits too)`] : []),
  ];
  return `run ${commands.join(' and ')}`;
}

/** One line for each fix or file that was left alone on purpose. */
export function skipNotices({ fixed, unfixed }: FixRun, show: Show, edits: 'unstaged' | 'uncommitted'): string[] {
  const left = unfixed.filter(({ failed }) => !failed).map(({ path, reason }) => `${show(path)}: not fixed: ${reason}`);
  const skipped = fixed.flatMap(({ path, collided, working }) => {
    const because =
      (reason: string) =>
      (finding: Diagnostic): string =>
        `${show(path)}:${lineOf(finding)}: skipped the fix for ${finding.code}: ${reason}`;
    return [
      ...collided.map(because(working.parses ? `it collides with ${edits} edits` : 'the working file does not parse')),
      ...working.refused.map(because('it would break the file')),
      ...[...working.withheld].map(([finding, other]) =>
        because(other === path ? 'an unstaged line uses that name' : `${show(other)} takes that name from here`)(
          finding,
        ),
      ),
    ];
  });
  return [...left, ...skipped];
}

export function fixFailures({ fixed, unfixed }: FixRun, show: Show): string[] {
  return [
    ...unfixed.filter(({ failed }) => failed).map(({ path, reason }) => `could not fix ${show(path)}: ${reason}`),
    ...fixed
      .filter(({ working }) => !working.settled)
      .map(({ path }) => `could not finish fixing ${show(path)}: run Footgun again for the rest`),
  ];
}
