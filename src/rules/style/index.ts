import type { Rule } from '../rule.ts';
import { anyType } from './any-type.ts';
import { invalidArgumentName } from './invalid-argument-name.ts';
import { invalidClassName } from './invalid-class-name.ts';
import { invalidFunctionName } from './invalid-function-name.ts';
import { lambdaAssignment } from './lambda-assignment.ts';
import { missingReturnTypeUndocumentedPublicFunction } from './missing-return-type-undocumented-public-function.ts';
import { missingTypeFunctionArgument } from './missing-type-function-argument.ts';
import { multipleImportsOnOneLine } from './multiple-imports-on-one-line.ts';
import { nonLowercaseVariableInFunction } from './non-lowercase-variable-in-function.ts';
import { tooManyNestedBlocks } from './too-many-nested-blocks.ts';
import { undocumentedPublicFunction } from './undocumented-public-function.ts';
import { undocumentedPublicModule } from './undocumented-public-module.ts';
import { unsortedImports } from './unsorted-imports.ts';
import { unusedLoopControlVariable } from './unused-loop-control-variable.ts';

export const STYLE_RULES: readonly Rule[] = [
  anyType,
  invalidArgumentName,
  invalidClassName,
  invalidFunctionName,
  lambdaAssignment,
  missingReturnTypeUndocumentedPublicFunction,
  missingTypeFunctionArgument,
  multipleImportsOnOneLine,
  nonLowercaseVariableInFunction,
  tooManyNestedBlocks,
  undocumentedPublicFunction,
  undocumentedPublicModule,
  unsortedImports,
  unusedLoopControlVariable,
];
