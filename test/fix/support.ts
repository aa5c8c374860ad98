import { Repository } from '../support/repository.ts';

/** An old finding with a safe fix, and room below it. */
export const LEGACY = 'import os\n\n\ndef old(code):\n    return code is 1\n\n\ndef last():\n    return 0\n';
export const BUG = '\n\ndef new(code):\n    return code is 200\n';
export const MENDED = BUG.replace(' is ', ' == ');

/** A repository in which `a.py` has a staged bug below its old ones. */
export function withStagedBug() {
  return Repository.create({ 'a.py': LEGACY }).stage({ 'a.py': LEGACY + BUG });
}

export function blob(repository, name) {
  return repository.run('git', ['cat-file', 'blob', name]).stdout;
}
