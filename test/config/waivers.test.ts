import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { snapshotFiles } from '../../src/config/files.ts';
import { SettingsResolver } from '../../src/config/resolver.ts';
import { hasGeneratedHeader } from '../../src/config/waivers/generated-header.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';
import { Folder } from '../support/repository.ts';

function resolverFor(files, options = {}) {
  const { path } = new Folder().write({ '.git/HEAD': '', ...files });
  return new SettingsResolver({ root: path, cwd: path, ...options });
}

/** `excluded`, or those of a few default rules that are off. */
async function verdict(resolver, path) {
  const { rules, excluded } = await resolver.forFile(path);
  const watched = ['B006', 'BLE001', 'E722', 'E999', 'F401', 'F841', 'FG105', 'FG305', 'RET503'];
  return excluded ? 'excluded' : watched.filter((code) => !(code in rules)).join(' ');
}

const hook = (keys) => `repos:\n  - repo: ../footgun\n    rev: v1\n    hooks:\n      - id: footgun\n${keys}`;

const CASES = {
  'Ruff: old and new table names': [
    { 'pyproject.toml': '[tool.ruff]\nignore = ["F401"]\n[tool.ruff.lint]\nextend-ignore = ["bare-except", "E501"]' },
    { 'a.py': 'E722 F401' },
  ],
  'Ruff: a rule that is only not selected': [
    { 'ruff.toml': 'lint.select = ["I"]\nlint.ignore = ["D"]' },
    { 'a.py': '' },
  ],
  'Ruff: prefixes, and codes that mean the same': [
    { '.ruff.toml': '[lint]\nignore = ["F", "B", "E"]\nselect = ["F841"]' },
    { 'a.py': 'B006 E722 F401 FG305' },
  ],
  'Ruff: per-file ignores': [
    {
      'ruff.toml':
        '[lint.per-file-ignores]\n"__init__.py" = ["F401"]\n"!{src,old}/**" = ["E7"]\n"old/*" = ["ALL"]\n[lint.extend-per-file-ignores]\n"src/bad.py" = ["E999"]',
    },
    {
      'src/a/__init__.py': 'F401',
      'tests/a.py': 'E722',
      'src/bad.py': 'E999',
      'old/a/b.py': 'B006 BLE001 E722 F401 F841 FG105 FG305 RET503',
    },
  ],
  "Ruff: excludes, but not the formatter's": [
    {
      'ruff.toml':
        'exclude = ["old"]\nextend-exclude = ["*_pb2.py"]\nlint.exclude = ["doc/*"]\nformat.exclude = ["a.py"]',
      'x/old/ruff.toml': '',
    },
    { 'x/old/a.py': 'excluded', 'x/a_pb2.py': 'excluded', 'doc/x/a.py': 'excluded', 'x/doc/a.py': '', 'a.py': '' },
  ],
  'flake8: keys in capitals': [{ '.flake8': '[flake8]\nIgnore = F401' }, { 'a.py': 'F401' }],
  "pre-commit: the flags of a linter's hook, in its own files": [
    {
      '.pre-commit-config.yaml':
        'repos:\n- repo: a\n  hooks:\n  - id: flake8\n    args: [--extend-ignore=E203,F401, --select, F841]\n- repo: b\n  hooks:\n  - id: ruff\n    files: ^old/\n    args:\n    - --ignore\n    - E722\n  - id: other\n    args: [--ignore=B006]\n',
    },
    { 'a.py': 'F401', 'old/a.py': 'E722 F401' },
  ],
  'pre-commit: types of file, and letters of any script': [
    { '.pre-commit-config.yaml': `exclude: ^old/\\w[\\w-]+\\.py$\n${hook('        exclude_types: [jupyter]\n')}` },
    { 'a.ipynb': 'excluded', 'old/été-1.py': 'excluded', 'a.py': '', 'x/.ipynb_checkpoints/a.py': 'excluded' },
  ],
  'Ruff: nested files and extend': [
    {
      'ruff.toml': 'lint.ignore = ["F401", "F841"]\nlint.per-file-ignores = { "heir/t.py" = ["B006"] }',
      'own/pyproject.toml': '[tool.ruff]\nline-length = 99',
      'plain/pyproject.toml': '[project]\nname = "ruff"',
      'heir/pyproject.toml':
        '[tool.ruff]\nextend = "../ruff.toml"\nlint = { extend-select = ["F841"], ignore = ["E722"] }',
    },
    { 'own/a.py': '', 'plain/a.py': 'F401 F841', 'heir/a.py': 'E722 F401', 'heir/t.py': 'B006 E722 F401' },
  ],
  'Ruff among other tables': [
    {
      'pyproject.toml':
        '[project]\nreadme.text = """\n[tool.ruff]\nignore = ["B"]\n"""\n[tool]\nruff.ignore = ["F401"]',
      'b/pyproject.toml': '[a]\nbroken\n[tool.ruff]\nignore = ["B006"]',
    },
    { 'a.py': 'F401', 'b/a.py': 'B006' },
  ],
  'pre-commit: below the hooks': [
    { '.pre-commit-config.yaml': `${hook('      - id: black\n')}\nexclude: ^old/` },
    { 'old/a.py': 'excluded', 'a.py': '' },
  ],
  flake8: [
    {
      'setup.cfg': '[metadata]\nname = a',
      'tox.ini':
        '\uFEFF[flake8]\r\n  extend_ignore:\r\n    # why\r\n    E722,  # dull\r\n\r\n    R503\r\n  exclude = .git,./old/, gen_*\r\n  per-file-ignores =\r\n    */__init__.py:F401\r\n    t/*.py, u.py: F841, B006\r\n[other]\r\nignore = F',
    },
    {
      'a.py': 'E722 RET503',
      'p/__init__.py': 'E722 F401 RET503',
      't/x/a.py': 'B006 E722 F841 RET503',
      'p/u.py': 'B006 E722 F841 RET503',
      'old/a.py': 'excluded',
      'p/gen_a.py': 'excluded',
    },
  ],
  'flake8 in pyproject.toml': [
    { 'pyproject.toml': '[tool.flake8]\nper-file-ignores = ["a.py:F401"]' },
    { 'a.py': 'F401', 'b.py': '' },
  ],
  'pre-commit: at the top': [
    {
      '.pre-commit-config.yaml':
        'files: \\Asrc/\nexclude: |\n  (?x)^(\n    src/old/.*|  # gone soon (or not\n    src/[#]a\\.py\n  )$\nrepos: []',
    },
    { 'src/old/a.py': 'excluded', 'src/#a.py': 'excluded', 'b.py': 'excluded', 'src/a.py': '' },
  ],
  "pre-commit: on Footgun's hook and no other": [
    { '.pre-commit-config.yaml': hook('        exclude: (?i)^OLD/\n      - id: black\n        exclude: ^new/') },
    { 'old/a.py': 'excluded', 'new/a.py': '' },
  ],
  'pre-commit: two hooks, and an anchor': [
    {
      '.pre-commit-config.yaml': `x: &x { files: ^a/ }\n${hook('        <<: *x\n      - id: mine\n        entry: footgun\n        files: ^b/')}`,
    },
    { 'a/m.py': '', 'b/m.py': '', 'c/m.py': 'excluded' },
  ],
  prek: [{ 'prek.toml': 'exclude = { glob = ["old/**"] }' }, { 'old/a.py': 'excluded', 'a.py': '' }],
  'linguist-generated': [
    {
      '.gitattributes':
        '*_gen.py linguist-generated\n/api/*.py text linguist-generated=true\n# b.py linguist-generated\napi/own.py linguist-generated=false',
      'x/.gitattributes': 'own_gen.py -linguist-generated',
    },
    {
      'x/a_gen.py': 'excluded',
      'x/own_gen.py': '',
      'api/a.py': 'excluded',
      'api/x/a.py': '',
      'api/own.py': '',
      'b.py': '',
    },
  ],
  'vendored folders': [
    { 'p/_vendor/footgun.toml': 'broken', 'p/_vendor/ruff.toml': 'ignore = [' },
    { 'p/_vendor/a.py': 'excluded', 'v/site-packages/x/a.py': 'excluded', 'vendor/a.py': '' },
  ],
  "Footgun's own settings win where they name the code": [
    {
      'ruff.toml': 'ignore = ["F", "B006", "E722"]',
      'footgun.toml': 'extend-select = ["F401", "B"]\nseverity.E722 = "warning"',
    },
    { 'a.py': 'B006 F841' },
  ],
  'respect-waivers = false': [
    { 'ruff.toml': 'ignore = ["F"]', 'footgun.toml': 'respect-waivers = false' },
    { 'a.py': '', '_vendor/a.py': '' },
  ],
};

for (const [name, [files, expected]] of Object.entries(CASES)) {
  test(name, async () => {
    const { path: root } = new Folder().write({ '.git/HEAD': '' });
    const stored = snapshotFiles(
      root,
      memorySnapshot(new Map(Object.entries(files).map(([path, text]) => [path, text.replace('\uFEFF', '')]))),
    );
    for (const resolver of [resolverFor(files), new SettingsResolver({ root, cwd: root, files: stored })]) {
      for (const path of Object.keys(expected)) assert.equal(await verdict(resolver, path), expected[path], path);
      assert.deepEqual(resolver.notices, []);
    }
  });
}

test('flags win, and --isolated reads nothing', async () => {
  const files = { 'ruff.toml': 'ignore = ["F"]\nexclude = ["old"]' };
  assert.equal(await verdict(resolverFor(files, { overrides: { extendSelect: ['F401'] } }), 'a.py'), 'F841');
  assert.equal(await verdict(resolverFor(files, { isolated: true }), 'old/a.py'), '');
});

test('builtins add up', async () => {
  const files = {
    'footgun.toml': 'builtins = ["a"]',
    'ruff.toml': 'builtins = ["b"]',
    '.flake8': '[flake8]\nbuiltins = c,d',
  };
  assert.deepEqual((await resolverFor(files).forFile('a.py')).builtins, ['a', 'b', 'c', 'd']);
});

test('settings above the repository are not the team’s', async () => {
  const { path } = new Folder().write({ 'ruff.toml': 'ignore = ["F"]', 'repository/.git/HEAD': '' });
  const root = join(path, 'repository');
  assert.equal(await verdict(new SettingsResolver({ root, cwd: root }), 'a.py'), '');
});

const FAULTS = [
  ['ruff.toml', 'ignore = [', /^ruff.toml:1:\d+: invalid TOML/],
  ['ruff.toml', 'ignore = "F401"\nexclude = 1', /is not a list of strings/],
  ['ruff.toml', 'per-file-ignores = []', /is not a table/],
  ['ruff.toml', 'extend = "gone.toml"', /gone.toml, which is missing/],
  ['ruff.toml', 'extend = "ruff.toml"', /makes a loop/],
  ['ruff.toml', '#'.repeat(2 ** 20 + 1), /larger than 1 MiB/],
  ['pyproject.toml', '[tool.ruff]\nignore = [', /invalid TOML/],
  ['.flake8', 'ignore = F401', /no `\[flake8\]` section/],
  ['.flake8', '[flake8]\nper-file-ignores = a.py', /gives `a.py` no codes/],
  ['.pre-commit-config.yaml', 'exclude: [', /invalid YAML/],
  ['.pre-commit-config.yaml', 'files: (', /no regular expression/],
  ['footgun.toml', 'ignore = ["E501", "UP"]\nseverity.PLR2004 = "error"', /no rule for Ruff's E501, UP, PLR2004/],
];

for (const [name, content, expected] of FAULTS) {
  test(`one notice for ${name}: ${expected.source}`, async () => {
    const resolver = resolverFor({ [name]: content });
    for (const path of ['a.py', 'b/c.py']) assert.equal(await verdict(resolver, path), '');
    assert.equal(resolver.notices.length, 1);
    assert.match(resolver.notices[0], expected);
  });
}

test('a code that Ruff lacks too is still an error', async () => {
  await assert.rejects(resolverFor({ 'footgun.toml': 'ignore = ["F410"]' }).forFile('a.py'), /unknown rule `F410`/);
});

test('a header that forbids edits marks a generated file', () => {
  for (const header of [
    '# -*- coding: utf-8 -*-\n# Generated by the protocol buffer compiler.  DO NOT EDIT!',
    '#!/usr/bin/env python\r\n\r\n# DO NOT EDIT\r',
    '"""This file is auto-generated. Do not edit it by hand."""',
    '# AUTO-GENERATED FILE - DO NOT MODIFY',
    '# @generated by a tool',
    '# Form implementation generated from a.ui\n# WARNING! All changes made in this file will be lost!',
  ])
    assert.ok(hasGeneratedHeader(`${header}\nimport os\n`), header);
  for (const header of [
    '# Generated by Django 5.2 on 2025-01-01',
    '# Do not edit this list without telling the release team',
    '"""Writes the generated files, each with a "do not edit" line."""',
    'import sys\n# Generated. DO NOT EDIT.',
    'HEADER = "# Generated. DO NOT EDIT."',
  ])
    assert.ok(!hasGeneratedHeader(`${header}\nimport os\n`), header);
});

test('generators say "do not edit" in many ways', () => {
  for (const header of [
    '# This file is auto-generated and should not be edited.',
    '# Automatically generated by a wrapper tool.\n#\n# Do not make changes to this file unless you must.',
    '# Created by: The Resource Compiler\n#\n# WARNING! All changes made in this file will be lost!',
    '"""\n    Generated by an API tool\n\n    Do not edit the class manually.\n"""',
  ]) {
    assert.ok(hasGeneratedHeader(`${header}\nimport os\n`), header);
  }
});
