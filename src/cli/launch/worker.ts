import { parentPort } from 'node:worker_threads';
import type * as Worker from '../../engine/analysis/worker.ts';
import { loadChunk } from './loader.ts';

void loadChunk<typeof Worker>('./worker-main.cjs', process.argv.includes('--no-cache') ? 'off' : 'read').serve(
  parentPort!,
);
