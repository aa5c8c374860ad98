import { encodePath } from '../git/paths.ts';
import { type GitContext, tryGitSync } from '../git/process.ts';

/** Tells whether git ignores one of some paths, which need not exist. Git is asked each question once. */
export function ignoreTest(place: GitContext | undefined): (paths: readonly string[]) => boolean {
  const verdicts = new Map<string, boolean>();
  return (paths) => {
    if (!place) return false;
    const question = paths.map((path) => `./${path}\0`).join('');
    if (!verdicts.has(question)) {
      const input = encodePath(question);
      verdicts.set(
        question,
        tryGitSync(place, ['check-ignore', '--no-index', '--stdin', '-z'], { input }).status === 0,
      );
    }
    return verdicts.get(question)!;
  };
}
