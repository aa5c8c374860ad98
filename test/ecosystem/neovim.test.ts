import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LEGACY, legacyRepository, succeeded } from '../support/commits.ts';
import { needsProgram } from '../support/needs.ts';
import { pathWith } from '../support/release.ts';
import { Folder, FOOTGUN, PROJECT } from '../support/repository.ts';

test(
  "Neovim, with the example's set-up, shows, fixes, suppresses, explains and follows the settings",
  needsProgram('nvim'),
  () => {
    const home = new Folder().path;
    symlinkSync(FOOTGUN, join(home, 'footgun'));
    const env = { PATH: pathWith(home), XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_STATE_HOME: home };
    const repository = legacyRepository();
    const settings = join(PROJECT, 'examples', 'setups', 'neovim.lua');
    const session = join(PROJECT, 'test', 'ecosystem', 'neovim.lua');
    const { stdout } = succeeded(repository.run('nvim', ['--headless', '-n', '-u', settings, '-S', session], { env }));

    // Neovim counts columns in bytes, so 14 shows that it read the emoji's two UTF-16 units rightly.
    assert.deepEqual(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
      [
        ['1 14 B006 HINT'],
        ['1 14 B006 HINT', '4 14 F632 ERROR', '5 0 T100 ERROR'],
        ['1 14 B006 HINT', '5 0 T100 ERROR'],
        ['1 14 B006 HINT'],
        '## B006 mutable-argument-default',
        ['1 14 B006 ERROR'],
      ],
    );
    assert.equal(
      repository.read('app.py'),
      `${LEGACY}print("😀", len == 1)\nbreakpoint()  # noqa: T100 - TODO: say why\n`,
    );
  },
);
