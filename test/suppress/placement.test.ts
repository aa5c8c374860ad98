import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../support/analysis.ts';

/** Each name that starts with `bad` must be reported, and each that starts with `ok` must not. */
const CASES = {
  'spellings of noqa': `ok  # noqa
ok  #NOQA:E722,F821
ok  # noqa:E722F821
ok  # noqa : F401, , F821
ok  # noqa: F401 F821 because
ok  # noqa: F821: why
ok  # noqa: F821-why
ok  # noqa F401
ok  # noqa: F401, undefined-name
ok  # type: ignore # noqa
ok  # noqa: F401 # noqa: F821
bad  # noqa: F401 not F821
bad  # noqa: F401 undefined-name
bad  # noqa: F82
bad  # noqa: f821
bad  # noqa:
bad  # noqa: see-ticket
bad  # noqable
bad  # see noqa
bad, "# noqa"
# noqa
bad
`,
  'strings and backslashes': `ok + \\
  ok  # noqa: F821
(ok, """a
b""", ok, """
""")  # noqa
f"""{ok}
"""  # noqa: F821
(bad,
 ok)  # noqa
(ok,  # noqa
 bad)
`,
  'a file-level comment, wherever it stands': 'ok\nif ok:\n    # footgun: noqa\n    ok\n',
  'file-level codes': '# ruff: noqa: F401, F821\nok\n',
  "flake8's file-level comment": '# flake8: NOQA\nok\n',
  'file-level codes of other rules': '# flake8: noqa: F401\nbad\n',
  'a file-level comment after code': 'bad  # ruff: noqa\nbad\n',
  'file-ignore': 'ok\n# ruff: file-ignore[undefined-name] why\n',
  'an indented file-ignore': 'if bad:\n    # ruff: file-ignore[F821]\n    bad\n',
  'ignore after code': `ok  # ruff: ignore[F821]
ok  # type: ignore # ruff:ignore[line-too-long, undefined-name,] why
bad  # ruff: ignore[F821
bad  # ruff: ignore[]
[ok,  # ruff: ignore[F821]
 bad]
`,
  'ignore above code': `# ruff: ignore[F821]
# more words

[ok, ")", # )
 ok]
bad
# ruff: ignore[F821]
def f(a=ok,
      b=ok):
    bad
# ruff: ignore[F821]
@ok
def g(a=bad): pass
[
    bad,
    # ruff: ignore[F821]
    print(ok,
          bad),
]
`,
  'disable and enable': `bad
# ruff: disable[F821, F401]
ok
def f():
    # ruff: enable[F821, F401]
    ok
# ruff: enable[F821, F401]
bad
def g():
    bad
    # ruff: disable[F821]
    print("""
text""",
ok)
# a comment does not end the block
    ok
bad
`,
};

for (const [name, text] of Object.entries(CASES)) {
  test(name, async () => {
    const expected = text.split('\n').flatMap((line, index) => (/\bbad\b/.test(line) ? [`${index + 1} F821`] : []));
    for (const ending of ['\n', '\r\n', '\r']) {
      assert.deepEqual((await check(text.replaceAll('\n', ending), 'F821')).brief, expected);
    }
  });
}

test('the first line of an import speaks for all its names', async () => {
  const text = `try:
    from a import (  # noqa: F401
        b,
        c,
    )
finally:
    pass
from a import (
    d,  # noqa: F401
    e,
)  # noqa: F401
from string import digits, \\
    hexdigits  # noqa: F401
`;
  assert.deepEqual((await check(text, 'F401')).brief, ['10 F401']);
});

test('a noqa for a long string goes after its closing quotes', async () => {
  const text = 'def query(table):\n    return f"""\n        SELECT id FROM {table}\n    """';
  assert.deepEqual((await check(text, 'S608')).brief, ['2 S608']);
  assert.deepEqual((await check(`${text}  # noqa: S608`, 'S608')).brief, []);
});

test("each finding of a handler answers to its own code, on the handler's line", async () => {
  const handler = async (comment) => (await check(`try:\n    f()\nexcept:  ${comment}\n    pass\n`, 'E722,S110')).brief;
  assert.deepEqual(await handler('# noqa: E722, S110'), []);
  assert.deepEqual(await handler('# noqa: E722'), ['3 S110']);
});

test('only its own code hides a syntax error', async () => {
  assert.deepEqual((await check('# flake8: noqa\nx = = 1  # noqa\n', 'F')).brief, ['2 E999']);
  assert.deepEqual((await check('# footgun: noqa: E999\nx = = 1\n', 'F')).brief, []);
});

test('in a Dockerfile the comment goes above the instruction', async () => {
  const brief = async (first, second) =>
    (await check(`${first}\nFROM python:3\n${second}\nCMD ["python", \\\n  "a.py"]\n`, 'FG701', 'Dockerfile')).brief;
  assert.deepEqual(await brief('# noqa: FG701', ''), ['4 FG701']);
  assert.deepEqual(await brief('', '# noqa: FG701 a batch job'), []);
  assert.deepEqual(await brief('# footgun: noqa', ''), []);
});

test('a faulty comment gets a notice where a finding is left', async () => {
  const { notices } = await check('x = 1  # noqa: why\nimport zlib  # noqa: see-ticket\n', 'F401');
  assert.equal(notices.length, 1);
  assert.match(notices[0], /\b2: `# noqa` lists no rule code/);
});
