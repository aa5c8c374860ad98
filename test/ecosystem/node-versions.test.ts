import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ANY_PARSER } from '../support/release.ts';
import { FOOTGUN, Repository } from '../support/repository.ts';
import { assertRefused, buggy } from '../support/scenes.ts';
import { nodeTools } from '../support/tools.ts';

const skip = process.platform !== 'linux' && 'takes builds of Node for Linux';

function checkUnder(version) {
  const name = `node-linux-${process.arch}`;
  const node = join(nodeTools('node', [`${name}@${version}`]), name, 'bin', 'node');
  return Repository.create()
    .stage({ 'a.py': buggy('a') })
    .run(node, [FOOTGUN], { env: ANY_PARSER });
}

for (const version of ['12.22.12', '21.7.3', '22.2.0']) {
  test(`Node ${version} is named as the cause`, { skip }, () => {
    assertRefused(checkUnder(version), new RegExp(`this is Node ${version}, and 20.19`));
  });
}

test('Node 22.3.0 is enough', { skip }, () => {
  const { status, stdout, stderr } = checkUnder('22.3.0');
  assert.deepEqual([status, stderr], [1, '']);
  assert.match(stdout, /B006/);
});
