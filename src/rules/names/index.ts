import type { Rule } from '../rule.ts';
import { redefinedWhileUnused } from './redefined-while-unused.ts';
import { undefinedName } from './undefined-name.ts';
import { unusedImport } from './unused-import.ts';
import { unusedVariable } from './unused-variable.ts';

export const NAME_RULES: readonly Rule[] = [undefinedName, unusedImport, unusedVariable, redefinedWhileUnused];
