import { setTimeout } from 'node:timers/promises';
import { Editor } from '../../test/support/editor.ts';
import { BENCH_ENV, median } from './measure.ts';

const EDITS = 60;
/** A quick typist's. */
const PAUSE_MS = 100;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Gives milliseconds. Every edit leaves the file valid and with a new finding, so each is checked and blamed in full. */
export async function timeEdits(repository, [path, text], backEnd) {
  const editor = new Editor(repository.path, { env: { ...BENCH_ENV, FOOTGUN_PARSER: backEnd } });
  const open = await timed(async () => {
    await editor.start();
    await editor.open(path, text).diagnostics(path);
  });
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const name = `planted_${edit}_name`;
    const isShown = (diagnostics) =>
      diagnostics.some(({ message, severity }) => severity === 1 && message.includes(name));
    await setTimeout(PAUSE_MS);
    times.push(await timed(() => editor.edit(path, `${text}print(${name})\n`).diagnostics(path, isShown)));
  }
  await editor.stop();
  return { open, edit: median(times), slowEdit: times.toSorted((first, second) => first - second)[EDITS * 0.95] };
}
