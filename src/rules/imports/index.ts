import type { Rule } from '../rule.ts';
import { missingModule } from './missing-module.ts';
import { missingName } from './missing-name.ts';
import { staleDottedName } from './stale-dotted-name.ts';

export const IMPORT_RULES: readonly Rule[] = [missingModule, missingName, staleDottedName];
