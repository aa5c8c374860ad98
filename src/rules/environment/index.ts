import type { Rule } from '../rule.ts';
import { bufferedPythonInDocker } from './buffered-python-in-docker.ts';
import { checkThenOpen } from './check-then-open.ts';
import { circularImport } from './circular-import.ts';
import { importTimeSideEffect } from './import-time-side-effect.ts';
import { unnormalizedText } from './unnormalized-text.ts';

export const ENVIRONMENT_RULES: readonly Rule[] = [
  checkThenOpen,
  unnormalizedText,
  importTimeSideEffect,
  circularImport,
  bufferedPythonInDocker,
];
