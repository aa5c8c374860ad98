import type { FunctionDef, Node } from './ast.ts';
import { lastName, withoutCall } from './calls.ts';
import { enclosing } from './tree.ts';
import { isTestPath } from './entry-points.ts';

/** The test function of a test file that holds the node, at any depth. */
export function enclosingTest(node: Node, path: string): FunctionDef | undefined {
  let definition = isTestPath(path) ? enclosing(node, 'FunctionDef') : undefined;
  while (definition && !definition.name.id.startsWith('test')) definition = enclosing(definition, 'FunctionDef');
  return definition;
}

/** The node is in a function that a test defines, often so that it has something that fails. */
export function isTestProp(node: Node, path: string): boolean {
  const test = enclosingTest(node, path);
  return test !== undefined && enclosing(node, 'FunctionDef', 'Lambda') !== test;
}

/** The node is in a test that is marked, with no condition, as skipped or as failing. */
export function isInDisabledTest(node: Node, path: string): boolean {
  return (enclosingTest(node, path)?.decorators ?? []).some((decorator) => {
    const name = lastName(withoutCall(decorator));
    const hasCondition = decorator.kind === 'Call' && decorator.args.length > 0;
    return name === 'skip' || name === 'expectedFailure' || (name === 'xfail' && !hasCondition);
  });
}
