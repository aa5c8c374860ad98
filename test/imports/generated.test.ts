// Every name that these projects import is defined somewhere, so Python can fail on them only through a cycle.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { needsPython } from '../support/python.ts';
import { cyclesIn, entryOf, pythonFailures } from './support.ts';

const PROJECTS = Number(process.env.FOOTGUN_PROJECTS ?? 400);
const LAYOUTS = [
  ['a', 'b', 'c', 'd'],
  ['p/__init__', 'p/a', 'p/b', 'c'],
  ['src/p/__init__', 'src/p/a', 'src/p/q/__init__', 'src/p/q/b'],
  ['p/__init__', 'p/a', 'q/__init__', 'q/b'],
];
const partsOf = (file) => file.split('/').filter((part) => part !== 'src' && part !== '__init__');

function relativeName(importer, parts) {
  const home = importer.endsWith('__init__') ? partsOf(importer) : partsOf(importer).slice(0, -1);
  const shared = home.filter((_, index) => home.slice(0, index + 1).join() === parts.slice(0, index + 1).join()).length;
  return shared === 0 ? parts.join('.') : '.'.repeat(home.length - shared + 1) + parts.slice(shared).join('.');
}

const FORMS = [
  ({ full }) => `import ${full}`,
  ({ full, name }) => `from ${full} import ${name}`,
  ({ relative, name }) => `from ${relative} import ${name} as other`,
  ({ full, name }) => `import ${full}\nvalue = ${full}.${name}`,
  ({ full, name }) => `import ${full} as alias\nclass Child(alias.${name}): ...`,
  ({ fromParent }) => fromParent,
  ({ fromParent, last, name }) => `${fromParent}\ndef function(default=${last}.${name}): ...`,
  ({ full, name }) => `import ${full}\ndef function():\n    return ${full}.${name}`,
  ({ full, name }) => `def function():\n    from ${full} import ${name}`,
  ({ full, name }) => `from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    from ${full} import ${name}`,
];
/** The rule may miss a failure that passes through one of these. */
const DOUBTFUL_FORMS = [
  ({ relative }) => `from ${relative} import *`,
  ({ full, name }) => `try:\n    from ${full} import ${name}\nexcept ImportError:\n    pass`,
  ({ full, name }) => `if len(""):\n    from ${full} import ${name}`,
  ({ full, name }) => `if len("a"):\n    from ${full} import ${name}`,
];

function textOf(layout, index, { statements, definedAt }) {
  const lines = statements.map(([form, step]) => {
    const target = (index + step) % layout.length;
    const parts = partsOf(layout[target]);
    const [full, last] = [parts.join('.'), parts.at(-1)];
    const fromParent =
      parts.length > 1 ? `from ${relativeName(layout[index], parts.slice(0, -1))} import ${last}` : `import ${last}`;
    return form({ full, last, fromParent, relative: relativeName(layout[index], parts), name: `Name${target}` });
  });
  return `${lines.toSpliced(definedAt, 0, `class Name${index}: ...`).join('\n')}\n`;
}

/** Each project comes with another text for one of its files. */
function sample(forms, seed) {
  const statement = fc.tuple(fc.constantFrom(...forms), fc.integer({ min: 1, max: 3 }));
  const module = fc.record({ statements: fc.array(statement, { maxLength: 2 }), definedAt: fc.nat(2) });
  const project = fc.tuple(fc.constantFrom(...LAYOUTS), fc.tuple(module, module, module, module), fc.nat(3), module);
  return fc.sample(project, { seed, numRuns: PROJECTS, unbiased: true }).map(([layout, modules, edited, earlier]) => ({
    files: Object.fromEntries(layout.map((file, index) => [`${file}.py`, textOf(layout, index, modules[index])])),
    before: { [`${layout[edited]}.py`]: textOf(layout, edited, earlier) },
  }));
}

async function compareWithPython(forms, seed) {
  const projects = sample(forms, seed).map(({ files }) => files);
  const verdicts = pythonFailures(projects);
  const tally = { found: 0, sound: 0, missed: [] };
  for (const [index, files] of projects.entries()) {
    const entries = (await cyclesIn(files)).map(entryOf);
    for (const entry of entries) assert.ok(verdicts[index].includes(entry), `${entry} in ${JSON.stringify(files)}`);
    if (entries.length > 0) tally.found++;
    else if (verdicts[index].length > 0) tally.missed.push(files);
    else tally.sound++;
  }
  assert.ok(Math.min(tally.found, tally.sound) > PROJECTS / 10, 'the sample holds both kinds of project');
  return tally;
}

test('a project has a finding exactly when Python cannot import one of its modules', needsPython(), async (t) => {
  const { found, sound, missed } = await compareWithPython(FORMS, 1);
  t.diagnostic(`${found} failing, ${sound} sound, ${missed.length} missed`);
  // A subpackage that reads its own dotted name fails too, but all by itself, in no cycle.
  const cycles = missed.filter((files) => !files['src/p/q/__init__.py']?.includes('= p.q.b.'));
  assert.deepEqual(cycles.slice(0, 3), []);
});

test('among stars, conditions and handlers, each finding is a failure in Python', needsPython(), async (t) => {
  const { found, sound, missed } = await compareWithPython([...FORMS, ...DOUBTFUL_FORMS], 2);
  t.diagnostic(`${found} failing, ${sound} sound, ${missed.length} missed`);
});

test('following only the edited imports finds each cycle that an edit closes', async () => {
  let closed = 0;
  for (const { files, before } of sample(FORMS, 3)) {
    const isBroken = (await cyclesIn(files)).some(({ path }) => path in before);
    if (!isBroken || (await cyclesIn({ ...files, ...before })).length > 0) continue;
    closed++;
    assert.notDeepEqual(await cyclesIn(files, before), [], JSON.stringify({ files, before }));
  }
  assert.ok(closed > PROJECTS / 50);
});
