import { check } from '../engine/check.ts';
import type { CheckRequest } from '../engine/request.ts';
import type { CheckResult } from '../blame/result.ts';
import { tuneFor } from './tuning.ts';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** If the work lasts, shows how far it is on standard error, provided that is a terminal. */
export async function withProgress<T>(
  activity: string,
  units: string,
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  let nextDraw = Date.now() + QUIET_MS;
  let shown = false;
  let status = '';
  function draw(): void {
    if (Date.now() < nextDraw || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    nextDraw = Date.now() + REDRAW_MS;
    shown = true;
    process.stderr.write(`${CLEAR_LINE}footgun: ${activity}${status}`);
  }

  // The timer serves while git or a worker is busy, and the callback while this thread is.
  const timer = setInterval(draw, REDRAW_MS).unref();
  function onProgress(done: number, total: number): void {
    status = ` ${done}/${total} ${units}`;
    draw();
  }
  try {
    return await work(onProgress);
  } finally {
    clearInterval(timer);
    if (shown) process.stderr.write(CLEAR_LINE);
  }
}

export function checkWithProgress(request: CheckRequest): Promise<CheckResult> {
  return withProgress('checking', 'files', (onProgress) => check({ ...request, onProgress, onStart: tuneFor }));
}
