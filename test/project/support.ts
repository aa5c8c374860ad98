import { Project } from '../../src/project/project.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';
import { parser } from '../support/analysis.ts';

export function projectWith(files, wrap = (each) => each) {
  return new Project({ snapshot: memorySnapshot(new Map(Object.entries(files))), parser: wrap(parser), src: [''] });
}

/** Calls `work` with the model and the types of `main.py`. */
export function openMain(project, work) {
  const text = project.snapshot.read('main.py');
  return project.open('main.py', text, parser.parse(text), work);
}
