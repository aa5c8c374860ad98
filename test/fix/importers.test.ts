import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';

const COMPAT = 'from io import BytesIO\nfrom io import StringIO\n';
const BORROWERS = {
  absolute: 'from shop.absolute import BytesIO\nBytesIO()\n',
  relative: 'from ..relative import BytesIO as Buffer\nBuffer()\n',
  attribute: 'from shop import attribute as module\nmodule.BytesIO()\n',
  star: 'from shop.star import *  # noqa: F403\nBytesIO()\n',
  patched: 'from unittest import mock\nmock.patch("shop.patched.BytesIO.read")\n',
  loaded: 'import importlib\nimportlib.import_module("shop.loaded").BytesIO()\n',
  joined: 'from unittest import mock\nMODULE = "shop.joined"\nmock.patch(f"{MODULE}.BytesIO")\n',
  script: 'print({"console_scripts": ["buy = shop.script:BytesIO"]})\n',
  named: 'from .. import named\ngetattr(named, "BytesIO")\n',
};

test('an import that another file takes from here stays, with a word', () => {
  const folder = new Folder().write({ 'src/shop/__init__.py': '' });
  for (const [name, text] of Object.entries(BORROWERS)) {
    folder.write({ [`src/shop/${name}.py`]: COMPAT, [`src/shop/tests/${name}_test.py`]: text });
  }
  const { status, stderr } = folder.footgun(['--all', '--fix', '--unsafe-fixes']);
  assert.equal(status, 1);
  assert.match(stderr, /star\.py:1: skipped the fix for F401: src.shop.tests.star_test\.py takes that name from here/);
  for (const name of Object.keys(BORROWERS)) {
    assert.equal(folder.read(`src/shop/${name}.py`), 'from io import BytesIO\n', name);
  }
});

test('a module of the same name elsewhere holds nothing back', () => {
  const repository = Repository.create({
    'shop/__init__.py': '',
    'shop/views.py': 'from django.db import models\nfrom .other.models import Q\nprint(models.Q, Q)\n',
  }).stage({ 'shop/models.py': 'from django.db.models import Q\n' });
  assert.equal(repository.footgun(['--fix', '--stage']).status, 0);
  assert.equal(repository.read('shop/models.py'), '');
});

test('a chain of unused imports goes in one run', () => {
  const folder = new Folder().write({
    'a.py': 'import os\n',
    'b.py': 'from a import os\n',
    'c.py': 'from b import os\n',
  });
  assert.equal(folder.footgun(['--all', '--fix']).status, 0);
  assert.deepEqual(
    ['a.py', 'b.py', 'c.py'].map((name) => folder.read(name)),
    ['', '', ''],
  );
});

test('an import that code in a string may use goes only with --unsafe-fixes', () => {
  const files = {
    'doctested.py': '"""\n>>> os.sep\n"""\nimport os\n',
    'executed.py': 'import os\nexec("x = 1\\nos.sep", globals())\n',
  };
  const folder = new Folder().write({ ...files, 'prose.py': '"""About os."""\nimport os\n' });
  assert.deepEqual(folder.check(['--all', '--fix']).brief, [
    'doctested.py:4 F401 existing',
    'executed.py:1 F401 existing',
  ]);
  assert.equal(folder.footgun(['--all', '--fix', '--unsafe-fixes']).status, 0);
});

test('an import that a manifest or a deployment names stays, with or without a repository', () => {
  const namers = {
    'pyproject.toml': '[project.scripts]\nbuy = "shop.cli:BytesIO"\n',
    'deploy/functions.yml': 'handler: shop/cli.BytesIO\n',
    Procfile: 'web: serve shop.cli:BytesIO\n',
    'docs/use.rst': '>>> from shop.cli import Cart, BytesIO\n',
  };
  for (const [path, text] of Object.entries(namers)) {
    for (const place of [new Folder(), Repository.create()]) {
      const { stderr } = place.write({ 'shop/cli.py': COMPAT, [path]: text }).footgun(['--all', '--fix']);
      assert.ok(stderr.includes(`${path} takes that name from here`), stderr);
      assert.equal(place.read('shop/cli.py'), 'from io import BytesIO\n');
      const piped = place.footgun(['--fix', '--stdin-filename', 'shop/cli.py', '-'], { input: COMPAT });
      assert.equal(piped.stdout, 'from io import BytesIO\n');
    }
  }
});

test('a module whose names are looked up at run time keeps its imports, but for standard modules', () => {
  const folder = new Folder().write({
    'shop/__init__.py': '',
    'shop/actions.py': 'import os\nfrom json import dumps\n',
    'shop/run.py': 'from . import actions\n\ngetattr(actions, input())(1)\n',
    'shop/config.py': 'from json import loads\n',
    'shop/other.py': 'def read(config, key):\n    return getattr(config, key)\n',
  });
  folder.footgun(['--all', '--fix']);
  assert.deepEqual([folder.read('shop/actions.py'), folder.read('shop/config.py')], ['from json import dumps\n', '']);
});
