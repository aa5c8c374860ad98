// What the fixtures cannot show: wording, settings, and the places that blame relies on.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lint, linesOf } from '../support/rules.ts';

const SEND = 'def send(to, /, subject, *, urgent=False): ...\n';

for (const [code, source, message, help] of [
  ['FG101', 'row.get("retries") or 3', /replaces a stored 0/, /is None/],
  ['FG103', 'def f(on: bool = None):\n    if not on:\n        on = True', /passes False for `on`/, /`on is None`/],
  ['FG104', 'def f(row=None):\n    return row[0]', /caller leaves it out.*indexing it raises TypeError/, /row is None/],
  ['FG104', 'db.execute("SELECT name FROM users WHERE id = 1").fetchone()[0]', /^`fetchone\(…\)` is None/, /handle/],
  ['FG105', 'ports = {"http": 80}\nports["htpp"]', /`ports` has no key `"htpp"`/, /did you mean `"http"`/],
  ['FG201', 'input() < 1', /`<` with a number raises TypeError/, /`int\(\)`/],
  ['FG205', `${SEND}send(1, subjct=2)`, /no parameter `subjct`/, /did you mean `subject`/],
  ['FG205', `${SEND}send(1, 2, True)`, /at most 2 positional arguments and is given 3/, /pass `urgent` by name/],
  ['FG205', `${SEND}send(to=1, subject=2)`, /`to` by position only/, /remove `to=`/],
  ['FG205', `${SEND}send()`, /without `to`, `subject`/, /pass `to`, `subject`/],
  ['FG205', 'class A:\n    def add(item): ...\nA().add(1)', /at most 0 positional/, /add `self`/],
  ['FG206', 'def f() -> int:\n    return None', /promises its callers `int`, and gives them None/, /\| None/],
]) {
  test(`${code} says ${message}`, async () => {
    const [finding, ...others] = await lint(source, code);
    assert.match(finding.message, message);
    assert.match(finding.help, help);
    assert.deepEqual(others, []);
  });
}

test('FG102 keeps the fallback, which may be a secret, out of its words', async () => {
  const [{ message, help }] = await lint('config.get("password", "hunter2")', 'FG102');
  assert.doesNotMatch(message + help, /hunter2/);
});

test('FG102 takes more keys from `required-keys`, in any letter case', async () => {
  const source = 'config.get("Region", "eu")\nconfig.get("shard", 0)\nconfig.get("shard", None)\n';
  assert.deepEqual(await linesOf(source, 'FG102'), []);
  assert.deepEqual(await linesOf(source, 'FG102', { requiredKeys: ['region', 'SHARD'] }), [1, 2]);
});

for (const [code, source, cause] of [
  ['FG101', 'def rate(k):\n    if k:\n        return 1\nrate(x) or 0', 'rate'],
  ['FG103', 'def f(n=None):\n    return n or 3\nf(0)', '0'],
  ['FG104', 'import re\nm = re.match("a", s)\nm.end()', 're.match'],
  ['FG201', 'age = input()\nage > 1', 'input()'],
  ['FG203', 'n = 0\nprint(1 / n)', '0'],
  ['FG205', `${SEND}send()`, 'send'],
  ['FG206', 'def f() -> int:\n    return ""', 'int'],
]) {
  test(`${code} points to \`${cause}\` as its cause`, async () => {
    const [{ related }] = await lint(source, code);
    assert.deepEqual(
      related.map(({ start, end }) => source.slice(start, end)),
      [cause],
    );
  });
}
