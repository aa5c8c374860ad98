import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lint } from '../support/rules.ts';

const CODES = 'B006 BLE001 F401 F821 F841 FG205 FG305 S110 S608'.split(' ');

/** `← CODE` ends the lines that keep a finding. Each source has more findings once the comments do not count. */
const SOURCES = {
  'Pylint on a line': `
import a  # pylint: disable=unused-import
import b  # why # pylint:disable = C0103, W0611
import c  # pylint: disable=invalid-name ← F401
# pylint: disable-next=W
import d
import e ← F401
from f import (  # pylint: disable=all
    g,
)`,
  'Pylint in a block': `
def one(cart=[]):
    # pylint: disable=dangerous-default-value,unused-variable
    cart.append(1)
    spare = 1
def two():  # pylint: disable=unused-variable
    if two:
        spare = 1
def three():
    early = 1 ← F841
    if three:
        print()
        # pylint: disable=unused-variable
        inner = 1
    late = 1 ← F841`,
  'Pylint turned on again': `
# pylint: disable=undefined-variable
print(a)
def one():
    # pylint: enable=undefined-variable
    print(b) ← F821
print(c)
# pylint: enable=E0602
print(d) ← F821`,
  'Pylint skips the file': `
import a
# pylint: skip-file`,
  Bandit: `
def load(db, name):
    db.execute(f"""
        SELECT a FROM t WHERE b = '{name}'""")  # nosec B608
    db.execute(f"SELECT a FROM t WHERE b = '{name}'")  # nosec B101 ← S608
    import a  # nosec ← F401
    try:
        db.save()
    except Exception:  # nosec: it may fail
        pass`,
  'type checkers': `
import a  # type: ignore ← F401
import b  # pyright: ignore[reportUnusedImport]
def f(): ...
print(c)  # type: ignore
print(d)  # type: ignore[misc, name-defined]
print(e)  # type: ignore[arg-type] ← F821
print(g)  # ty: ignore[unresolved-reference]
print(h, "# type: ignore") ← F821
f(  # pyright: ignore
    1,
)`,
  "a type checker's settings for the file": `
# pyright: basic, reportUnusedImport=false
# mypy: disable-error-code="index, name-defined"
import a
def f(): ...
print(b)
f(1) ← FG205
f(2)  # pyrefly: ignore`,
  'mypy: ignore-errors': `
# mypy: ignore-errors
import a ← F401
print(b)`,
  'a type: ignore above all code': `
# type: ignore
import a ← F401
print(b)`,
};

for (const [name, marked] of Object.entries(SOURCES)) {
  test(name, async () => {
    const expected = marked.split('\n').flatMap(
      (line, index) =>
        /← (\w+)/
          .exec(line)
          ?.slice(1)
          .map((code) => `${index + 1} ${code}`) ?? [],
    );
    const source = `${marked.replace(/ ←.*/g, '')}\n`;
    for (const text of [source, source.replaceAll('\n', '\r\n')]) {
      assert.deepEqual(
        (await lint(text, CODES)).map(({ line, code }) => `${line} ${code}`),
        expected,
      );
    }
    assert.ok((await lint(source, CODES, { ignoresOtherTools: true })).length > expected.length);
  });
}

test("a noqa with another linter's code for the same thing", async () => {
  const source = (comment) => `def drop(rows: list):\n    for row in rows:\n        rows.remove(row)  ${comment}\n`;
  assert.equal((await lint(source('# noqa: B007'), 'FG305')).length, 1);
  assert.deepEqual(await lint(source('# noqa: B909'), ['FG305', 'RUF100']), []);
});
