// A fixture is named after its rule: `B006.py`, `B006.more.pyi`, `FG701.stages.dockerfile`.
// A line that must be reported ends in `# expect: CODE`, once for each finding. Every other line must stay silent.
// In `FG803.project.py`, each file is a whole project. Otherwise it is checked alone, as under `--no-cross-file`.
// `# expect-next: CODE` marks the line below. A line `# --- [path]` starts a new file.
// `# expect-warning: CODE` marks a doubtful finding. In a fixture that has one, no other finding may be doubtful.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { lint } from '../support/rules.ts';

const folder = new URL('fixtures/', import.meta.url);

function* filesOf(name, text) {
  let file = { path: name, offset: 0, lines: [] };
  for (const [index, line] of text.split('\n').entries()) {
    const separator = /^# ---(?: (\S+))?$/.exec(line);
    if (separator) {
      yield file;
      file = { path: separator[1] ?? name, offset: index + 1, lines: [] };
    } else file.lines.push(line);
  }
  yield file;
}

// The folders are scenes, which have a test of their own.
for (const name of readdirSync(folder).filter((each) => each.includes('.'))) {
  test(`fixture ${name}`, async () => {
    const [code] = name.split('.');
    const isWholeProject = name.includes('.project.');
    const text = readFileSync(new URL(name, folder), 'utf8');
    const marksLevels = /# expect(-next)?-warning:/.test(text);
    for (const newline of ['\n', '\r\n']) {
      const expected = [];
      const found = [];
      for (const { path, offset, lines } of filesOf(name, text)) {
        lines.forEach((line, index) => {
          const [, next, warning = '', codes] = /# expect(-next)?(-warning)?: ([A-Z\d, ]+)/.exec(line) ?? [];
          for (const marked of codes?.match(/\w+/g) ?? [])
            expected.push(`${offset + index + (next ? 2 : 1)} ${marked}${warning}`);
        });
        for (const { line, severity } of await lint(lines.join(newline), code, { path, isWholeProject }))
          found.push(`${offset + line} ${code}${marksLevels && severity === 'warning' ? '-warning' : ''}`);
      }
      const missed = expected.filter((entry) => !found.includes(entry));
      const unexpected = found.filter((entry) => !expected.includes(entry));
      assert.deepEqual({ missed, unexpected }, { missed: [], unexpected: [] });
      assert.deepEqual(found, expected);
      assert.ok(expected.length > 0, 'a fixture shows the rule firing at least once');
    }
  });
}
