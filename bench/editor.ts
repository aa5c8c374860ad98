// Times the language server from an edit to its diagnostics, on a committed copy of a Python file that you name.
// Usage: node --import tsx bench/editor.ts FILE
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Editor } from '../test/support/editor.ts';
import { Repository } from '../test/support/repository.ts';

const EDITS = 100;
/** A quick typist's. */
const PAUSE_MS = 100;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Gives milliseconds. Every edit leaves the file valid and with a new finding, so each is checked and blamed in full. */
export async function measureEditor(source, env = {}) {
  const editor = new Editor(Repository.create({ 'app.py': source }).path, { env });
  const open = await timed(async () => {
    await editor.start();
    await editor.open('app.py', source).diagnostics('app.py');
  });
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const name = `undefined_${edit}`;
    const isReported = (diagnostics) =>
      diagnostics.some(({ message, severity }) => severity === 1 && message.includes(name));
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    times.push(
      await timed(() => editor.edit('app.py', `${source}\nprint(${name})\n`).diagnostics('app.py', isReported)),
    );
  }
  await editor.stop();
  times.sort((a, b) => a - b);
  return { open, median: times[EDITS / 2], p95: times[EDITS * 0.95] };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!process.argv[2]) throw new Error('Name a Python file.');
  const source = readFileSync(process.argv[2], 'utf8');
  console.log(`${source.split('\n').length} lines, ${EDITS} edits`);
  for (const parser of ['native', 'wasm']) {
    const { open, median, p95 } = await measureEditor(source, { FOOTGUN_PARSER: parser });
    const [first, usual, slow] = [open, median, p95].map(Math.round);
    console.log(`${parser}: start and open ${first} ms; an edit ${usual} ms (median), ${slow} ms (95th percentile)`);
  }
}
