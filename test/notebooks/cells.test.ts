import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check } from '../support/analysis.ts';
import { checkChange } from '../support/changes.ts';
import { code, found, markdown, notebook } from './support.ts';

const CLEAN = {
  'magics and shell lines': ['%matplotlib inline\n!pip install "a\n!ls \\\n  -l\n% cd ..\n!\n?'],
  'magics in a block': ['for n in [1]:\n    !echo {n}\n    %env A=1\nelse:\n\t!ls'],
  'assignments from magics': ['a = !ls\nb, c = %who_ls\nd = {}\nd["k"] = \\\n  !ls', 'a, b, c, d'],
  'requests for help': ['import os\nos.path?\n??os\nos.*dir*?\nos.environ[0]??'],
  automagic: ['pip install rich', 'cd ..', 'ls', '\n  pwd\n'],
  'what only looks like a magic': ['a = (1\n% 2\n!= 3)\nb = """\n!ls\n%%bash\n"""\nc = a \\\n% 2\nls = 1', 'ls'],
  'names that a shell line expands': ['import os\nimport sys', '!echo $os {sys.path}'],
  'names in timed code': ['import os, re', '%timeit -n 1 os.getcwd()', '%%timeit a = 1\nre.compile(a)'],
  'what timed code binds': ['%time a = 1\nif a:\n    %time for b in [1]: pass', '%%time\nc = 1', 'a, b, c'],
  'timed code over two lines': ['%timeit max(1,\n  2)\n%time a = max(1,\n  2)', 'a'],
  'what cell magics bind': [
    '%%capture out\na = 1',
    '%%bigquery rows\nSELECT 1',
    '%%cython\ncdef int f(): pass',
    'out, a, rows, f',
  ],
  'cells in other languages': [
    '%%bash\nif [ -d "a ]; then',
    '# note\n%%html\n<b>',
    '%sql\nSELECT * FROM a',
    '%%time\n%%sh\nls -l /',
  ],
  'code that is run from a file': ['%run ./helpers.ipynb', 'helper()'],
  'stored names': ['%store -r rows', 'rows'],
  'top-level await': [
    'import asyncio\nawait asyncio.sleep(0)\nasync with asyncio.Lock():\n    [await a async for a in _]',
  ],
  "IPython's names": ['display(In, Out, _, __, _3, _i, _i2, get_ipython())'],
  'an indented cell': ['if True:\n    a = 1', '  b = 1\n  if b:\n      c = 1', 'a, b, c'],
  'pasted prompts': ['>>> a = 1\n>>> if a:\n...     b = 2', 'In [3]: c = 1', '>>> d = 1\n >>> e = d', 'b, c, e'],
  'statements that compile one at a time': ['a = 1', 'from __future__ import annotations\nglobal a'],
  'a cell that is meant to fail': [code('missing(', { metadata: { tags: ['raises-exception'] } })],
  'the cells after one that raises': ['import os\nraise SystemExit', 'a = os.sep', 'a'],
  'other kinds of cell': [
    markdown('# not (python'),
    { cell_type: 'raw', source: '(' },
    code('SELECT *', { metadata: { vscode: { languageId: 'sql' } } }),
    '',
  ],
  'a source that is one string': [code('', { source: 'a = 1\r\n!ls\r\na' })],
};

for (const [name, cells] of Object.entries(CLEAN)) {
  test(`no finding for ${name}`, async () => assert.deepEqual(await found(cells), []));
}

const FOUND = {
  'a name that nothing binds': [[markdown('Title'), '!ls\n\nprint(radius)'], ['2:3 F821']],
  'a name that a later cell binds': [['total', 'total = 1'], ['1:1 F821']],
  'a name in timed code': [
    ['%time print(a)', '%%time\n\nprint(b)'],
    ['1:1 F821', '2:3 F821'],
  ],
  'a word of a shell line or a file': [
    ['import rich\n!pip install rich', '%%writefile a.py\nrich = b = 1', 'b'],
    ['1:1 F401', '3:1 F821'],
  ],
  "Spark's names outside Spark": [['spark'], ['1:1 F821']],
  'await in a plain function': [['def f():\n    await f()'], ['1:2 E999']],
  'a bracket that the next cell closes': [
    ['a = (1,', '2)'],
    ['1:1 E999', '2:1 E999'],
  ],
  'a block that the next cell holds': [['if True:', '    pass'], ['1:1 E999']],
  'the cells around a broken one': [
    ['import os, re', 'a = os.sep +', 'print(a, b)'],
    ['1:1 F401', '2:1 E999', '3:1 F821'],
  ],
};

for (const [name, [cells, expected]] of Object.entries(FOUND)) {
  test(`finds ${name}`, async () => assert.deepEqual(await found(cells), expected));
}

test("Spark's kernels and Databricks bring their names", async () => {
  assert.deepEqual(await found(['spark, sc', 'dbutils'], 'F821', { kernelspec: { name: 'pysparkkernel' } }), [
    '2:1 F821',
  ]);
  const databricks = { 'application/vnd.databricks.v1+notebook': { language: 'python' } };
  const cells = ['%sql SELECT\n*', '%python\na = spark, dbutils, b', 'a'];
  assert.deepEqual(await found(cells, 'E999,F821', databricks), ['2:2 F821']);
});

test('a later cell may import or define a name again, and one cell may not', async () => {
  const draft = 'def f(): pass\n';
  assert.deepEqual(await found(['import os', 'import os', draft, draft + draft], 'F811'), ['4:2 F811']);
});

test('a function may run before a later cell replaces what it calls', async () => {
  const cells = ['def f(a): return a\ndef g(): return f(1)', 'g()', 'def f(a, b): return b', 'f(1)'];
  assert.deepEqual(await found(cells, 'FG205'), ['4:1 FG205']);
});

test("a cell's last expression is shown", async () => {
  const cells = ['a = 1\na == 1', 'a == 2\nprint(a)\ndef f():\n    a == 3\n    f()'];
  assert.deepEqual(await found(cells, 'B015'), ['2:1 B015?', '2:4 B015']);
});

test('a cell may stop the run', async () => {
  assert.deepEqual(await found(['raise SystemExit', 'print(1)'], 'FG309'), []);
  assert.deepEqual(await found(['raise SystemExit\nprint(1)'], 'FG309'), ['1:2 FG309?']);
});

test('a notebook imports from its own folder, and may write or fetch its modules', async () => {
  const project = { 'pyproject.toml': '', 'shop/__init__.py': '', 'shop/prices.py': 'RATE = 1\n' };
  const countIn = async (...cells) =>
    (await checkChange(project, { 'shop/n.ipynb': notebook(cells) }, { select: ['FG801'] })).findings.length;
  assert.equal(await countIn('from prices import RATE'), 0);
  assert.equal(await countIn('%%writefile cart.py\nA = 1', 'from shop.cart import A'), 0);
  assert.equal(await countIn('from shop.cart import A'), 1);
});

test('a notebook is not imported', async () => {
  const cells = ['import os\nfrom math import *\nKEY = os.environ["KEY"]\ndef f(): pass'];
  assert.deepEqual(await found(cells, 'FG501,D100,F403'), ['1:2 F403?']);
});

test('a magic does something, and may set what it names', async () => {
  const cells = [
    'rows = None\ntry:\n    import a\nexcept Exception:\n    !pip install a',
    '%%bigquery rows\nSELECT 1',
    'rows.head()',
  ];
  assert.deepEqual(await found(cells, 'S110,FG104'), []);
});

test('imports are sorted cell by cell, and comments silence findings', async () => {
  assert.deepEqual(await found(['import sys', 'import os', 'import re\nimport abc', 'a  # noqa: F821'], 'I001,F821'), [
    '3:1 I001',
  ]);
});

test('a script with cells has magics and injected names, and any other has not', async () => {
  const body = '%matplotlib inline\nfiles = !ls\ndisplay(files, missing)\nawait files\n';
  for (const marker of ['# %%', '#%% Load the data', '# In[1]:'])
    assert.deepEqual((await check(`${marker}\n${body}`, 'E999,F821')).brief, ['4 F821']);
  assert.deepEqual((await check(body, 'E999,F821')).brief, ['1 E999']);
  assert.deepEqual((await check('"""\n# %%\n"""\ndisplay(1)\n', 'F821')).brief, ['4 F821']);
  assert.deepEqual((await check('# %%\ndef f(): pass\n# %%\ndef f(): pass\n', 'F811')).brief, ['4 F811']);
  assert.deepEqual((await check('# %%\n# %run helpers.py\nhelper()\n', 'F821')).brief, []);
  assert.deepEqual((await check('if True:\n    a = 1\n# %%\n    b = a\n', 'E999')).brief, []);
});

test("a Databricks export has Databricks' names, and the magics in its comments", async () => {
  const exported = (...cells) => `# Databricks notebook source\n${cells.join('\n\n# COMMAND ----------\n\n')}\n`;
  const python = '# DBTITLE 1,Load\n# MAGIC %python\n# MAGIC rows = os.sep';
  const text = exported('import os', '# MAGIC %sql\n# MAGIC SELECT other', python, ' display(spark, rows, other)');
  assert.deepEqual((await check(text, 'E999,F')).brief, ['17 F821']);
  assert.deepEqual((await check(exported('# MAGIC %run ./setup', 'helper()'), 'F821')).brief, []);
});

test('a file that is no notebook is unreadable, and says why', async () => {
  const sound = notebook(['a = 1']);
  const faults = [
    [sound.slice(0, -10), /not valid JSON: it ends too early/],
    [`${sound}}`, /not valid JSON: line \d+/],
    [sound.replace('"outputs": [],', '"outputs": [1,],'), /not valid JSON: line 7/],
    [sound.replace('"a = 1"', '"a\\x"'), /not valid JSON: line 9/],
    [sound.replace('   "source"', '<<<<<<< HEAD\n   "source"'), /line 8 holds a conflict marker/],
    ['{,\n=======\n', /line 2 holds a conflict marker/],
    ['['.repeat(100_000), /not valid JSON/],
    [`{"a": ${'['.repeat(100_000)}`, /not valid JSON/],
    ['{"name": "package"}', /no list of `cells`/],
    [sound.replace('"a = 1"', '1'), /`source` is not text/],
    [notebook(['', 'a = "\0"']), /cell 2 holds a NUL/],
    [Buffer.from(notebook(['a = "é"']), 'latin1'), /not valid UTF-8/],
  ];
  for (const [content, words] of faults) {
    const { brief, status, diagnostics } = await check(Buffer.from(content), 'E902', 'a.ipynb');
    assert.deepEqual([brief, status], [['1 E902'], 'unreadable']);
    assert.match(diagnostics[0].message, words);
  }
});

test('a byte-order mark, CRLF and one long line change nothing', async () => {
  const text = notebook(['"é"', 'missing']);
  for (const content of [`\uFEFF${text}`, text.replaceAll('\n', '\r\n'), JSON.stringify(JSON.parse(text))]) {
    const { diagnostics } = await check(Buffer.from(content), 'F821', 'a.ipynb');
    assert.deepEqual(
      diagnostics.map(({ inCell }) => inCell),
      [{ cell: 2, line: 1, endLine: 1 }],
    );
  }
});

test('any cells are checked without a crash, and each finding lies in its cell', async () => {
  const pieces = [
    'a',
    ' ',
    '  ',
    '\n',
    '\r',
    '\\',
    '%',
    '%%',
    'time ',
    'bash',
    '!',
    '?',
    '=',
    '(',
    ')',
    '"',
    'f"{',
    '#',
    'if a:',
    '>>> ',
    '😀',
    '@',
  ];
  const cells = fc.array(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 }), { maxLength: 3 });
  const property = fc.asyncProperty(cells, async (sources) => {
    for (const finding of await found(sources, 'E999,F')) {
      const [cell, line] = finding.split(/[: ]/).map(Number);
      assert.ok(line <= sources[cell - 1].split(/\r\n?|\n/).length && sources[cell - 1].trim(), finding);
    }
    const { crashes } = await check(sources.map((source) => `# %%\n${source}\n`).join(''), 'E999,F');
    assert.deepEqual(crashes, []);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("Jupytext's and Fabric's exports are known by their headers", async () => {
  const jupytext = '# ---\n# jupyter:\n#   jupytext:\n#     formats: py:light\n# ---\n\ndisplay(spark)\n';
  assert.deepEqual((await check(jupytext, 'F821')).brief, ['7 F821']);
  const fabric = '# Fabric notebook source\n\n# CELL ********************\n\n%pip list\ndisplay(spark)\n';
  assert.deepEqual((await check(fabric, 'E999,F821')).brief, []);
});
