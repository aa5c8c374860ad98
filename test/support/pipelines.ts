// Clones like those that GitHub and GitLab make, of a change whose target branch has since gained a bug of its own.
import { join } from 'node:path';
import { legacyRepository } from './commits.ts';
import { Folder, Repository } from './repository.ts';

/** The change is two commits long, and the first gives `app.py` this source. */
export function hostedChange(source, files = {}) {
  const origin = legacyRepository(files);
  const tip = () => origin.git('rev-parse', 'HEAD');
  const start = tip();
  origin.git('switch', '-qc', 'change');
  origin.commit({ 'app.py': source }).commit({ 'notes.txt': 'later\n' });
  const head = tip();
  origin.git('switch', '-q', 'main');
  origin.commit({ 'other.py': 'breakpoint()\n' });
  const target = tip();
  origin.git('switch', '-q', '--detach');
  origin.git('merge', '-q', '--no-ff', '--no-edit', 'change');
  const merge = tip();
  origin.git('update-ref', 'refs/pull/1/merge', merge);
  origin.git('switch', '-q', 'main');
  return { origin, start, head, target, merge };
}

/** Detached, with no `origin/HEAD`. A depth of 0 fetches every branch in full, and any other only the commit. */
export function checkOut({ origin }, commit, depth) {
  const clone = Repository.create();
  clone.git('remote', 'add', 'origin', `file://${origin.path}`);
  const extent = depth === 0 ? ['origin', '+refs/heads/*:refs/remotes/origin/*'] : [`--depth=${depth}`, 'origin'];
  clone.git('fetch', '-q', '--no-tags', ...extent, `+${commit}:refs/remotes/pull/1/merge`);
  clone.git('checkout', '-q', '--detach', commit);
  return clone;
}

export function githubVariables(name, event, variables) {
  const folder = new Folder().write({
    'event.json': JSON.stringify({ repository: { default_branch: 'main' }, ...event }),
  });
  return {
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(folder.path, 'event.json'),
    ...variables,
  };
}

/** The event names the target as it was when the pull request was opened. */
export function pullRequestVariables({ start, head, merge }) {
  return githubVariables(
    'pull_request',
    { pull_request: { base: { sha: start }, head: { sha: head } } },
    { GITHUB_BASE_REF: 'main', GITHUB_REF: 'refs/pull/1/merge', GITHUB_SHA: merge },
  );
}
