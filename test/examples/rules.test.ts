// Each family has `before` and `after` files or folders. A comment `# CODE: why` marks a finding on the next line.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { Folder, PROJECT } from '../support/repository.ts';

const EXAMPLES = join(PROJECT, 'examples', 'rules');

function markedFindings(folder) {
  const files = readdirSync(folder.path, { recursive: true }).filter((path) =>
    statSync(join(folder.path, path)).isFile(),
  );
  return files.flatMap((path) =>
    folder
      .read(path)
      .split('\n')
      .flatMap((line, index) => {
        const code = /^\s*# ([A-Z]+\d+): /.exec(line)?.[1];
        return code ? `${path.replaceAll(sep, '/')}:${index + 2} ${code}` : [];
      }),
  );
}

for (const family of readdirSync(EXAMPLES).filter((name) => name !== 'README.md')) {
  test(`the ${family} example has the marked findings before, and none after`, () => {
    const folder = new Folder();
    cpSync(join(EXAMPLES, family), folder.path, { recursive: true });
    const marked = markedFindings(folder);
    const codes = marked.map((entry) => entry.split(' ').at(-1));
    assert.ok(marked.length > 0 && marked.every((entry) => entry.startsWith('before')));
    assert.ok(readdirSync(folder.path).some((name) => name.startsWith('after')));
    const { findings } = folder.check(['--extend-select', codes.join(), '.']);
    assert.deepEqual(findings.map(({ path, line, code }) => `${path}:${line} ${code}`).sort(), marked.sort());
  });
}
