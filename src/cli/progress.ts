import { check } from '../engine/check.ts';
import type { CheckRequest } from '../engine/request.ts';
import type { CheckResult } from '../engine/result.ts';
import { tuneFor } from './tuning.ts';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Runs a check. If it lasts, shows how far it is on standard error, provided that is a terminal. */
export async function checkWithProgress(request: CheckRequest): Promise<CheckResult> {
  let nextDraw = Date.now() + QUIET_MS;
  let shown = false;
  let status = '';
  function draw(): void {
    if (Date.now() < nextDraw || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    nextDraw = Date.now() + REDRAW_MS;
    shown = true;
    process.stderr.write(`${CLEAR_LINE}footgun: checking${status}`);
  }

  // The timer serves while git or a worker is busy, and the callback while this thread is.
  const timer = setInterval(draw, REDRAW_MS).unref();
  function onProgress(done: number, total: number): void {
    status = ` ${done}/${total} files`;
    draw();
  }
  try {
    return await check({ ...request, onProgress, onStart: tuneFor });
  } finally {
    clearInterval(timer);
    if (shown) process.stderr.write(CLEAR_LINE);
  }
}
