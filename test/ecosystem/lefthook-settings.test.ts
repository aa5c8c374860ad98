import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { succeeded } from '../support/commits.ts';
import { pathWith } from '../support/release.ts';
import { Repository } from '../support/repository.ts';
import { nodeTools } from '../support/tools.ts';

const FILES = [
  ...['', '.', '.config/'].flatMap((prefix) =>
    ['yml', 'yaml', 'toml', 'json', 'jsonc'].map((extension) => [`${prefix}lefthook.${extension}`]),
  ),
  ['lefthook-local.yml'],
  ['.config/lefthook-local.toml'],
  ['tools/hooks.yml', { LEFTHOOK_CONFIG: 'tools/hooks.yml' }],
];

for (const [file, variables] of FILES) {
  test(`footgun install names ${file}, and lefthook reads the lines that it prints`, () => {
    const env = { PATH: pathWith(join(nodeTools('lefthook', ['lefthook']), '.bin')), ...variables };
    const repository = Repository.create().write({ [file]: '' });
    const { stdout, stderr } = succeeded(repository.footgun(['install'], { env }));
    assert.ok(stderr.includes(`Add this to ${file},`), stderr);
    const dump = succeeded(repository.write({ [file]: stdout }).run('lefthook', ['dump', '--format=json'], { env }));
    assert.match(JSON.parse(dump.stdout)['pre-commit'].commands.footgun.run, /footgun --staged/);
    assert.ok(repository.footgun(['install'], { env }).stderr.startsWith(`${file} lists Footgun already`));
  });
}
