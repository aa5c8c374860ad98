import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inScope } from '../../src/blame/blame.ts';
import { bugCount, buggy, layouts, programs, styles, write } from './programs.ts';
import { blameFiles, brief } from './support.ts';

const RUNS = { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };
const insertions = fc.record({ statement: buggy, owner: fc.nat(), position: fc.nat() });

async function reported(before, after, program) {
  const paths = Object.keys({ ...before, ...after });
  const findings = await blameFiles(paths.map((path) => ({ path, before: before[path], after: after[path] })));
  assert.equal(findings.length, bugCount(program));
  return findings.filter(({ reason }) => inScope(reason, 'changed'));
}

function shown(before, after, findings) {
  const listing = (files) => Object.entries(files).map(([path, text]) => `@ ${path}\n${text}`);
  return ['Before:', ...listing(before), 'After:', ...listing(after), ...findings.map(brief)].join('\n');
}

function insert(program, { statement, owner, position }) {
  const target = program[owner % program.length];
  const body = target.body.toSpliced(position % (target.body.length + 1), 0, statement);
  return { target, changed: program.map((each) => (each === target ? { ...target, body } : each)) };
}

test('moving, re-indenting and reformatting report nothing', async () => {
  const holds = async (program, oldStyle, newStyle, oldLayout, newLayout) => {
    const [before, after] = [write(program, oldStyle, oldLayout), write(program, newStyle, newLayout)];
    const findings = await reported(before, after, program);
    assert.equal(findings.length, 0, shown(before, after, findings));
  };
  await fc.assert(fc.asyncProperty(programs, styles, styles, layouts, layouts, holds), RUNS);
});

test('moving alone, where the diff finds many equal lines, reports nothing', async () => {
  const holds = async (program, style, oldLayout, newLayout) => {
    const [before, after] = [write(program, style, oldLayout), write(program, style, newLayout)];
    const findings = await reported(before, after, program);
    assert.equal(findings.length, 0, shown(before, after, findings));
  };
  await fc.assert(fc.asyncProperty(programs, styles, layouts, layouts, holds), RUNS);
});

test('inserting one bug anywhere reports exactly that bug', async () => {
  const holds = async (program, style, insertion) => {
    const { changed } = insert(program, insertion);
    const [before, after] = [write(program, style), write(changed, style)];
    const findings = await reported(before, after, changed);
    assert.deepEqual(
      findings.map(({ code, reason }) => [code, reason]),
      [[insertion.statement.bug, 'introduced']],
      shown(before, after, findings),
    );

    // Of equal statements in a row any may be the added one: it is right if the file is as it was without it.
    const lines = after['m.py'].split('\n');
    const { length } = insertion.statement.rows(style);
    const starts = Array.from({ length }, (_, step) => findings[0].line - 1 - step);
    assert.ok(starts.some((start) => lines.toSpliced(start, length).join('\n') === before['m.py']));
  };
  await fc.assert(fc.asyncProperty(programs, styles, insertions, holds), RUNS);
});

test('a bug does not slip in under a move or a reformatting', async () => {
  const holds = async (program, oldStyle, newStyle, layout, insertion) => {
    const { target, changed } = insert(program, insertion);
    const [before, after] = [write(program, oldStyle), write(changed, newStyle, layout)];
    const findings = await reported(before, after, changed);
    assert.deepEqual(
      findings.map(({ code, identity, reason }) => [code, identity.scope, reason]),
      [[insertion.statement.bug, target.name, 'introduced']],
      shown(before, after, findings),
    );
  };
  await fc.assert(fc.asyncProperty(programs, styles, styles, layouts, insertions, holds), RUNS);
});
