import assert from 'node:assert/strict';
import { diffArrays } from 'diff';
import { analyze } from '../../src/engine/analysis/analyze.ts';
import { blame, createMoveFilter, needsOldSide } from '../../src/blame/blame.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';

const CODES = 'B006 B012 E711 E722 E902 E999 F401 F403 F632 F811 F821 F841 FG104 FG701 PLE2502 PLE2515 RET503 T100';
const SETTINGS = {
  rules: Object.fromEntries(CODES.split(' ').map((code) => [code, 'error'])),
  unfixable: [],
  // Scenarios use these names without defining them.
  builtins: 'a b c d x y z load save send log lock ready rows'.split(' '),
  requiredKeys: [],
  src: [''],
};

async function sideOf(path, content) {
  if (content === undefined) return undefined;
  const { source, analysis } = await analyze({ path, content, settings: SETTINGS }, await loadParser());
  assert.deepEqual(analysis.crashes, []);
  return { path, source, analysis };
}

/** Git's hunks for a diff that is given as one sign a line: ` `, `-` or `+`. */
export function hunksOfSigns(signs) {
  const count = (text, other) => text.replaceAll(other, '').length;
  return Array.from(signs.matchAll(/[-+]+/g), ({ 0: run, index }) => {
    const [oldLines, newLines] = [count(run, '+'), count(run, '-')];
    const oldStart = count(signs.slice(0, index), '+') + Math.min(oldLines, 1);
    const newStart = count(signs.slice(0, index), '-') + Math.min(newLines, 1);
    return { oldStart, oldLines, newStart, newLines };
  });
}

function shortestDiff(before = '', after = '') {
  const lines = (content) => content.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
  const parts = diffArrays(lines(before), lines(after));
  return hunksOfSigns(
    parts.map(({ added, removed, count }) => (added ? '+' : removed ? '-' : ' ').repeat(count)).join(''),
  );
}

/**
 * Blames files given as `{ path, oldPath?, before?, after?, hunks? }`. Reading only the old sides that the runner
 * reads must give the same result as reading them all.
 */
export async function blameFiles(files) {
  const changes = [];
  for (const { path = 'm.py', oldPath = path, before, after, hunks = shortestDiff(before, after) } of files) {
    changes.push({ before: await sideOf(oldPath, before), after: await sideOf(path, after), hunks });
  }
  const findings = blame(changes);

  const needed = changes.filter(({ after }) => after && needsOldSide(after.analysis));
  const mayHaveLeft = createMoveFilter(needed, blame(needed));
  const read = changes.filter(
    (change) =>
      needed.includes(change) ||
      (change.before && mayHaveLeft?.(change.before.source, change.after ? change.hunks : 'deleted')),
  );
  assert.deepEqual(blame(read), findings);
  return findings;
}

/**
 * Reads a change that is written as a diff. A row is a sign, a space and a line of code; `@ old.py new.py` starts a
 * file, where `-` stands for none. `← CODE reason` ends the row of each finding, and `: message` may give its cause.
 */
export function readScenario(text) {
  const margin = /\n( *)$/.exec(text)[1].length + 2;
  const files = [];
  const expected = [];
  for (const row of text.split('\n').slice(1, -1)) {
    const [code, ...marks] = row.slice(margin).split(/ +← /);
    if (code.startsWith('@') || files.length === 0) {
      const [oldPath = 'm.py', path = oldPath] = code.startsWith('@') ? code.split(' ').slice(1) : [];
      files.push({ oldPath, path, before: '', after: '', signs: '' });
      if (code.startsWith('@')) continue;
    }
    const file = files.at(-1);
    const sign = code[0] ?? ' ';
    file.signs += sign;
    if (sign !== '+') file.before += `${code.slice(2)}\n`;
    if (sign !== '-') file.after += `${code.slice(2)}\n`;
    expected.push(...marks.map((mark) => `${file.path}:${file.signs.replaceAll('-', '').length} ${mark}`));
  }
  return {
    expected,
    files: files.map(({ oldPath, path, before, after, signs }) => ({
      oldPath,
      path,
      before: oldPath === '-' ? undefined : before,
      after: path === '-' ? undefined : after,
      hunks: hunksOfSigns(signs),
    })),
  };
}

export function brief({ path, line, code, reason, cause }) {
  return `${path}:${line} ${code} ${reason}${cause?.message ? `: ${cause.message}` : ''}`;
}

/** The scenario must hold with either line ending. */
export async function assertScenario(text) {
  const { files, expected } = readScenario(text);
  for (const ending of ['\n', '\r\n']) {
    const saved = files.map(({ before, after, ...file }) => ({
      ...file,
      before: before?.replaceAll('\n', ending),
      after: after?.replaceAll('\n', ending),
    }));
    assert.deepEqual((await blameFiles(saved)).map(brief), expected);
  }
}
