import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { OUTPUT_FORMATS } from '../../src/report/render.ts';
import { finding, LOST_USE, printed, SHADOWED, SHARED_LIST } from './support.ts';

const parsed = async (...args) => JSON.parse(await printed(...args));

test('concise is one line a finding, and marks those with a fix', async () => {
  assert.equal(
    await printed('concise', [SHARED_LIST, SHADOWED], { hidden: 2 }),
    'shop/cart.py:3:20: B006 [*] one list is shared\nshop/café 100%.py:5:1: A001 `list` hides the builtin\n',
  );
});

describe('json', () => {
  test('has the documented shape', async () => {
    assert.deepEqual(await parsed('json', [LOST_USE], { hidden: 4 }), {
      version: 1,
      findings: [
        {
          code: 'F401',
          name: 'unused-import',
          severity: 'error',
          reason: 'caused',
          message: '`os` is never used',
          path: 'shop/tax.py',
          line: 1,
          column: 8,
          endLine: 1,
          endColumn: 10,
          help: 'remove the import',
          cause: LOST_USE.cause,
          fix: { title: 'Remove the import', safe: true },
        },
      ],
      summary: { files: 1, errors: 1, warnings: 0, hidden: 4 },
    });
  });

  test('says when the check is incomplete', async () => {
    assert.deepEqual((await parsed('json', [], { failures: ['a rule crashed'] })).failures, ['a rule crashed']);
  });
});

describe('github', () => {
  test('names the place in the properties and, for the log, in the message', async () => {
    assert.equal(
      await printed('github', [SHARED_LIST]),
      '::error file=shop/cart.py,line=3,endLine=3,col=20,endColumn=22,title=B006 mutable-argument-default' +
        '::shop/cart.py:3:20: B006 one list is shared%0Ahelp: default to `None`\n',
    );
  });

  test('escapes properties and messages, each in its own way', async () => {
    const line = await printed('github', [{ ...SHADOWED, path: 'a,b:c%\n.py', message: '5%, or: more' }]);
    assert.match(line, /^::warning file=a%2Cb%3Ac%25%0A\.py,line=5,.*A001 5%25, or: more%0Anote: .*\n$/);
  });

  test('gives no columns for a site of several lines', async () => {
    assert.match(await printed('github', [finding('x = «[\n]»')]), /,line=1,endLine=2,title=/);
  });

  test('keeps a message within the limit', async () => {
    const line = await printed('github', [{ ...SHARED_LIST, message: 'x'.repeat(5000) }]);
    assert.equal(line.trimEnd().split('::')[2].length, 4096);
  });

  test('can follow the text, before its closing line', async () => {
    const text = await printed('text', [SHARED_LIST], { options: { annotate: true } });
    assert.match(text, /^error\[B006\][^]*\n::error file=.*\nFound 1 error.*\n$/);
  });
});

describe('gitlab', () => {
  const fingerprints = async (findings) => (await parsed('gitlab', findings)).map(({ fingerprint }) => fingerprint);

  test('has the fields of a code quality report', async () => {
    const [{ fingerprint, ...entry }, warning] = await parsed('gitlab', [LOST_USE, SHADOWED]);
    assert.match(fingerprint, /^[\da-f]{32}$/);
    assert.deepEqual(entry, {
      description: 'F401: `os` is never used (its last use was on the line removed at 41)',
      check_name: 'F401',
      severity: 'major',
      location: { path: 'shop/tax.py', lines: { begin: 1, end: 1 } },
    });
    assert.equal(warning.severity, 'minor');
  });

  test('gives twins distinct fingerprints that outlive a shift', async () => {
    const at = (...lines) => fingerprints(lines.map((line) => ({ ...SHARED_LIST, line })));
    assert.equal(new Set(await at(3, 9)).size, 2);
    assert.deepEqual(await at(13, 29), await at(3, 9));
  });

  test('is an empty array for a clean run', async () => assert.deepEqual(await parsed('gitlab', []), []));
});

describe('sarif', () => {
  test('has encoded relative URIs, regions, related places and the kind of column', async () => {
    const [{ results, columnKind }] = (await parsed('sarif', [SHADOWED])).runs;
    assert.equal(columnKind, 'unicodeCodePoints');
    assert.equal(results[0].level, 'warning');
    assert.deepEqual(results[0].locations[0].physicalLocation, {
      artifactLocation: { uri: 'shop/caf%C3%A9%20100%25.py' },
      region: { startLine: 5, startColumn: 1, endLine: 5, endColumn: 5 },
    });
    assert.equal(results[0].relatedLocations[0].physicalLocation.region.startColumn, 5);
  });

  test('describes each rule once', async () => {
    const [{ results, tool }] = (await parsed('sarif', [SHARED_LIST, LOST_USE, SHARED_LIST])).runs;
    assert.equal(tool.driver.rules.length, 2);
    assert.deepEqual(
      results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id),
      ['B006', 'F401', 'B006'],
    );
  });

  test('keeps code from being read as a link', async () => {
    const [{ results }] = (await parsed('sarif', [{ ...SHARED_LIST, message: '`hooks[0](x)` fails' }])).runs;
    assert.ok(results[0].message.text.startsWith('`hooks\\[0\\](x)` fails'));
  });

  test('marks an incomplete check as unsuccessful', async () => {
    const [{ invocations }] = (await parsed('sarif', [], { failures: ['a rule crashed'] })).runs;
    assert.equal(invocations[0].executionSuccessful, false);
  });
});

describe('statistics', () => {
  const findings = [SHADOWED, LOST_USE, LOST_USE];
  const options = { statistics: true };

  test('count by rule, the most frequent first', async () => {
    assert.equal(
      await printed('concise', findings, { options }),
      '2  F401  [*]  unused-import\n1  A001       builtin-variable-shadowing\n',
    );
    assert.match(await printed('text', findings, { options }), /shadowing\nFound 2 errors and 1 warning/);
  });

  test('come as JSON too', async () => {
    assert.deepEqual((await parsed('json', findings, { options })).statistics, [
      { code: 'F401', name: 'unused-import', count: 2, fixable: 2 },
      { code: 'A001', name: 'builtin-variable-shadowing', count: 1, fixable: 0 },
    ]);
  });
});

test('text from files and file names stays text in every format', async () => {
  const pieces = [
    '\x1b[2J',
    '\x9b',
    '\r',
    '\n',
    '\u2028',
    '\u202e',
    '\ud800',
    '\0',
    '::note::',
    '##[',
    ' ',
    'a',
    '%0A',
  ];
  const awkward = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((list) => list.join(''));
  const staysText = async (text) => {
    const cause = { message: text, edit: { kind: 'removed', line: 1, text } };
    const findings = [finding(`${text}«x»${text}`, { path: `${text}.py`, message: text, help: text, cause })];
    for (const format of OUTPUT_FORMATS) {
      const output = await printed(format, findings);
      assert.doesNotMatch(output, /[\0-\t\v-\x1f\x7f-\x9f\u2028\u202e\ud800]|##\[/u, format);
      assert.equal(output.match(/^\s*::/gm)?.length, format === 'github' ? 1 : undefined, format);
    }
    assert.equal((await parsed('json', findings)).findings[0].path, `${text}.py`);
  };
  await fc.assert(fc.asyncProperty(awkward, staysText), { seed: 1 });
});
