import { UserError } from '../../errors.ts';
import { findBase, isPullRequest } from '../../workspace/git/auto-base.ts';
import { GitError } from '../../workspace/git/process.ts';
import { isShallow, resolveRange } from '../../workspace/git/revisions.ts';
import type { CheckRequest } from '../request.ts';
import { compare, type GitComparison } from './comparison.ts';

/** `pre-commit run --all-files` stages nothing. In a pull request, the change to check is the pull request. */
export async function compareForAllFiles(
  nothingStaged: GitComparison,
  request: Pick<CheckRequest, 'cwd' | 'paths'>,
): Promise<GitComparison> {
  const { repository, whenEmpty } = nothingStaged;
  // Git names the index to the hooks of a real commit.
  if (!isPullRequest(repository.env) || repository.env.GIT_INDEX_FILE) {
    return {
      ...nothingStaged,
      whenEmpty: `${whenEmpty}; for \`pre-commit run --all-files\`, use the hook \`footgun-all\``,
    };
  }
  let base: string;
  try {
    base = await findBase(repository);
    await resolveRange(repository, base);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof GitError) throw error;
    const cause = isShallow(repository) ? "this shallow clone lacks the pull request's base" : error.message;
    return { ...nothingStaged, whenEmpty: [cause, error.remedy].filter(Boolean).join('. ') };
  }
  // Other hooks may have edited the files, and `--worktree` is no advice for a pipeline.
  return { ...(await compare(repository, request, { kind: 'range', base })), notices: [] };
}
