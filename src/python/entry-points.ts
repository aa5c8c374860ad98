// Code that is run, not imported.
import type { Expression } from './ast.ts';
import type { Model } from './model/model.ts';
import { perModel } from './model/per-model.ts';
import type { Scope } from './model/scope.ts';

const TEST_NAME = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests?)\.py$/;
const TEST_FOLDER = /(?:^|\/)(?:tests?|\w*_tests?|testing)\/|(?:^|\/)conftest\.py$/;

const holdsTests = perModel((model, path: string): boolean => {
  const isTest = ({ node }: Scope): boolean => node.kind === 'FunctionDef' && node.name.id.startsWith('test');
  return TEST_FOLDER.test(path) || (TEST_NAME.test(path) && model.scopes.some(isTest));
});

/** A name such as `test.py` is also given to scratch files, so outside a folder of tests the file must hold one. */
export function isTestFile(path: string, model: Model): boolean {
  return holdsTests(model, path);
}

export function isTestPath(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}

/** `__name__ == "__main__"`, either way round, alone or as part of an `and`. */
export function isMainGuard(test: Expression): boolean {
  if (test.kind === 'BoolOp') return test.op === 'and' && test.values.some(isMainGuard);
  if (test.kind !== 'Compare' || (test.operators[0]!.op !== '==' && test.operators[0]!.op !== 'in')) return false;
  const isMain = (node: Expression): boolean =>
    'elts' in node ? node.elts.some(isMain) : node.kind === 'Str' && node.value === '__main__';
  return test.operands.some((node) => node.kind === 'Name' && node.id === '__name__') && test.operands.some(isMain);
}
