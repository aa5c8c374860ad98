import { encodePath } from '../git/paths.ts';
import { type GitContext, tryGitSync } from '../git/process.ts';

/** Tells whether git ignores a path, which need not exist. Git is asked once for each. */
export function ignoreTest(place: GitContext | undefined): (path: string) => boolean {
  const verdicts = new Map<string, boolean>();
  return (path) => {
    if (!place) return false;
    if (!verdicts.has(path)) {
      const input = encodePath(`./${path}\0`);
      verdicts.set(path, tryGitSync(place, ['check-ignore', '--no-index', '--stdin', '-z'], { input }).status === 0);
    }
    return verdicts.get(path)!;
  };
}
