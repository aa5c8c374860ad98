import type { Rule } from '../rule.ts';
import { possiblyUnbound } from './possibly-unbound.ts';
import { redefinedWhileUnused } from './redefined-while-unused.ts';
import { runtimeImportInTypeCheckingBlock } from './runtime-import-in-type-checking-block.ts';
import { undefinedName } from './undefined-name.ts';
import { unusedImport } from './unused-import.ts';
import { unusedVariable } from './unused-variable.ts';

export const NAME_RULES: readonly Rule[] = [
  undefinedName,
  possiblyUnbound,
  runtimeImportInTypeCheckingBlock,
  unusedImport,
  unusedVariable,
  redefinedWhileUnused,
];
