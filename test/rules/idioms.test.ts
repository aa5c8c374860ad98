import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkChange } from '../support/changes.ts';

const found = async (others, text, code) => (await checkChange(others, { 'app.py': text }, { select: [code] })).brief;

test("one module's gettext.install serves the others", async () => {
  const text = 'print(_("Hello"))\n';
  assert.deepEqual(await found({ 'main.py': 'import gettext\ngettext.install("shop")\n' }, text, 'F821'), []);
  assert.deepEqual(await found({ 'main.py': 'from gettext import gettext as _\n' }, text, 'F821'), [
    'app.py:1 F821 introduced',
  ]);
});

test('another module may fill a public dict', async () => {
  const text = 'SETTINGS = {"debug": False}\ndef url():\n    return SETTINGS["url"]\n';
  const withBoot = (line) => found({ 'boot.py': `from app import SETTINGS\n${line}\n` }, text, 'FG105');
  for (const line of ['SETTINGS["url"] = ""', 'SETTINGS.update(load())', 'SETTINGS[key] = 1'])
    assert.deepEqual(await withBoot(line), []);
  for (const line of ['print(SETTINGS["url"])', 'SETTINGS["debug"] = True'])
    assert.deepEqual(await withBoot(line), ['app.py:3 FG105 introduced']);
});

test('a module that registers something when it is loaded only warns', async () => {
  const others = {
    'routes.py': 'from web import app\n@app.get("/")\ndef home(): ...\n',
    'maths.py': 'def add(): ...\n',
  };
  const text = 'import routes\nimport hvplot.pandas\nimport maths\nfrom routes import home\n';
  const { findings } = await checkChange(others, { 'app.py': text }, { select: ['F401'] });
  assert.deepEqual(
    findings.map(({ severity }) => severity),
    ['warning', 'warning', 'error', 'error'],
  );
});

test("a management command and a server's hook are looked up by name", async () => {
  const edits = {
    'shop/management/commands/seed.py': 'from toolkit.seed import Command, Seeder\n',
    'gunicorn.conf.py': 'from toolkit.hooks import post_fork, tidy\n',
  };
  const { findings } = await checkChange({}, edits, { select: ['F401'] });
  assert.deepEqual(
    findings.map(({ message }) => /`(.*)`/.exec(message)[1]),
    ['toolkit.hooks.tidy', 'toolkit.seed.Seeder'],
  );
});

test("the imports of a migration's template only warn", async () => {
  const header = 'import sqlalchemy as sa\nrevision = "b2"\n';
  const edits = { 'b2_rename.py': `${header}down_revision = "a1"\ndef upgrade(): ...\n`, 'version.py': header };
  const { findings } = await checkChange({}, edits, { select: ['F401'] });
  assert.deepEqual(
    findings.map(({ severity }) => severity),
    ['warning', 'error'],
  );
});
