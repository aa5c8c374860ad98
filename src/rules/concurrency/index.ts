import type { Rule } from '../rule.ts';
import { blockingSleep } from './blocking-sleep.ts';
import { cpuBoundInThreads } from './cpu-bound-in-threads.ts';
import { danglingTask } from './dangling-task.ts';
import { futureResultDropped } from './future-result-dropped.ts';
import { threadExceptionLost } from './thread-exception-lost.ts';

export const CONCURRENCY_RULES: readonly Rule[] = [
  threadExceptionLost,
  futureResultDropped,
  cpuBoundInThreads,
  danglingTask,
  blockingSleep,
];
