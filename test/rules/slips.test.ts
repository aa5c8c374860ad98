// What the fixtures of the rules on strings and expressions cannot show: their fixes, and values from other modules.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkChange } from '../support/changes.ts';
import { fixed, linesOf, lint } from '../support/rules.ts';

const MOCK = 'from unittest.mock import Mock\nm = Mock()\n';

/** Pairs of before and after. A source on its own is offered no fix. */
const FIXES = {
  RUF027: [
    ['a = 1\nprint(u"{a}", r"\\d{a}")\n', 'a = 1\nprint(f"{a}", fr"\\d{a}")\n'],
    ['a = 1\nprint("x "\n      "{a}")\n', 'a = 1\nprint("x "\n      f"{a}")\n'],
  ],
  PLE1205: [
    ['import logging\nlogging.info("at:", a, b)\n', 'import logging\nlogging.info("at: %s %s", a, b)\n'],
    ['import logging\nlogging.log(10, "a=", a)\n', 'import logging\nlogging.log(10, "a=%s", a)\n'],
    ['import logging\nlogging.info("at %s", a, b)\n'],
  ],
  FG210: [
    ['raise OSError("no %s", a)\n', 'raise OSError("no %s" % (a,))\n'],
    ['raise OSError("{} in {}",\n    a, b)\n', 'raise OSError("{} in {}".format(a, b))\n'],
    ['raise OSError("no %s",  # why\n    a)\n'],
    ['raise OSError("no %s", (a))\n'],
  ],
  ISC004: [['a = ["b"  # why\n     "c" "d"]\n', 'a = ["b",  # why\n     "c", "d"]\n']],
  FG403: [
    ['import re\nre.compile("\\bx\\n")\n', 'import re\nre.compile(r"\\bx\\n")\n'],
    ['import re\nre.compile("\\b\\\\d\\b")\n', 'import re\nre.compile("\\\\b\\\\d\\\\b")\n'],
  ],
  B034: [
    ['import re\nre.split(a, b, re.I | re.M)\n', 'import re\nre.split(a, b, flags=re.I | re.M)\n'],
    ['import re\nre.compile(a).sub(b, c, re.I)\n'],
  ],
  FG212: [
    ['a.lstrip("www.").rstrip(".org")\n', 'a.removeprefix("www.").removesuffix(".org")\n'],
    ['a.strip(".org")\n'],
  ],
  FG209: [
    ['if n := len(a) > 2: print(n)\n', 'if (n := len(a)) > 2: print(n)\n'],
    ['"to %s" % a or "all"\n', '"to %s" % (a or "all")\n'],
    ['a or 0 + 1\n', '(a or 0) + 1\n'],
    ['"is " + "on" if a else "off"\n', '"is " + ("on" if a else "off")\n'],
    ['"%d" % a + 1\n', '"%d" % (a + 1)\n'],
    ['"to %s" % (a) or "all"\n'],
  ],
  FG211: [
    ['a: int = (1),  # why\n', 'a: int = (1)  # why\n'],
    ['a: int = (1,)\n', 'a: int = (1)\n'],
    ['a in ("one" "two")\n', 'a in ("one", "two",)\n'],
  ],
  FG308: [['assert(a, "why")\n', 'assert a, "why"\n'], ['assert (a,\n    "why")\n']],
  B032: [['a["b"] : 1\n', 'a["b"] = 1\n']],
  B015: [['a.b == 1\n', 'a.b = 1\n'], ['def f(a):\n    a == 1\n'], ['a() == 1\n']],
  PGH005: [
    [`${MOCK}assert m.called_with(1)\n`, `${MOCK}m.assert_called_with(1)\n`],
    [`${MOCK}m.assert_called_once\n`, `${MOCK}m.assert_called_once()\n`],
    [`${MOCK}assert not m.called_with(1)\n`],
    [`${MOCK}assert (m.called_with(1))\n`],
    [`${MOCK}m.assert_called_with\n`],
  ],
};

for (const [code, pairs] of Object.entries(FIXES)) {
  test(`the fix of ${code}`, async () => {
    for (const [before, after] of pairs) {
      const findings = await lint(before, code);
      assert.ok(findings.length > 0, before);
      for (const { fix } of findings) assert.equal(fix?.safe, after === undefined ? undefined : false, before);
      if (after === undefined) continue;
      assert.equal(await fixed(before, code), after);
      assert.deepEqual(await linesOf(after, code), []);
    }
  });
}

test('a comparison in a test gains an assert', async () => {
  const options = { path: 'test_a.py' };
  assert.equal(await fixed('def test_a(a):\n    a.b == 1\n', 'B015', options), 'def test_a(a):\n    assert a.b == 1\n');
});

const SHARED = `import logging
import re

log = logging.getLogger(__name__)
ADDRESS = "%s:%s"
GREETING = "Dear {name}"
SUFFIX = ".csv"
WORD = "\\bcat\\b"
CAT = re.compile("cat")
FLAGS = re.IGNORECASE


class Braces(logging.Logger):
    def _log(self, level, text, values):
        print(text.format(*values))


braces = Braces("shop")


class Service:
    def __init__(self):
        self.out = logging.getLogger("service")


class PlainError(Exception):
    pass


class FormattingError(Exception):
    def __init__(self, text, *values):
        super().__init__(text % values)


class Spy:
    def called_with(self, value):
        return True


def fill(text):
    return text.format(name="you")
`;

const USES = [
  ['shared.log.info("closed", name)', 'PLE1205'],
  ['shared.Service().out.info("%s to %s", name)', 'PLE1206'],
  ['shared.braces.info("closed {}", name)'],
  ['print(shared.ADDRESS % (name,))', 'F507'],
  ['print(shared.ADDRESS % (name, name))'],
  ['print(shared.GREETING.format(nmae=name))', 'F524'],
  ['print(name.rstrip(shared.SUFFIX))', 'FG212'],
  ['print(re.search(shared.WORD, name))', 'FG403'],
  ['print(shared.CAT.sub("*", name, re.I))', 'B034'],
  ['print(re.sub("cat", "*", name, shared.FLAGS))', 'B034'],
  ['print(shared.PlainError("no %s", name))', 'FG210'],
  ['print(shared.FormattingError("no %s", name))'],
  ['assert shared.Spy().called_with(name)'],
  ['print(shared.fill("Dear {name}"))'],
];

test('loggers, templates, patterns and classes are followed into other modules', async () => {
  const head = ['import re', 'import shared', 'def use(name):'];
  const text = [...head, ...USES.map(([line]) => `    ${line}`), ''].join('\n');
  const { findings } = await checkChange({ 'shared.py': SHARED }, { 'use.py': text });
  assert.deepEqual(
    findings.map(({ line, code, severity }) => [line, code, severity]),
    USES.flatMap(([, code], index) => (code ? [[head.length + index + 1, code, 'error']] : [])),
  );
});

test('a placeholder that is added to a constant breaks its uses in other files', async () => {
  const before = { 'texts.py': 'MOVED = "moved %s"\n', 'use.py': 'from texts import MOVED\nprint(MOVED % ("a",))\n' };
  const { brief, findings } = await checkChange(before, { 'texts.py': 'MOVED = "moved %s to %s"\n' });
  assert.deepEqual(brief, ['use.py:2 F507 caused']);
  assert.equal(findings[0].cause.path, 'texts.py');
});

test('braces are left alone where the project has a logger class of its own', async () => {
  const use = { 'use.py': 'import logging\nlogging.getLogger("shop").info("closed {}", 1)\n' };
  const setup = 'import logging\nfrom vendor import Braces\nlogging.setLoggerClass(Braces)\n';
  assert.deepEqual((await checkChange({ 'setup_log.py': setup }, use)).brief, []);
  assert.deepEqual((await checkChange({}, use)).brief, ['use.py:2 PLE1205 introduced']);
});
