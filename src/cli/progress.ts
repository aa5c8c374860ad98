const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Runs some work. If it lasts, shows how far it is on standard error, provided that is a terminal. */
export async function withProgress<T>(
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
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
  try {
    return await work((done, total) => {
      status = ` ${done}/${total} files`;
      draw();
    });
  } finally {
    clearInterval(timer);
    if (shown) process.stderr.write(CLEAR_LINE);
  }
}
