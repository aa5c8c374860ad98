import { posix } from 'node:path';
import type { Node } from '../python/ast.ts';
import { buildModel } from '../python/model/build.ts';
import { importedName } from '../python/model/imports.ts';
import type { Model } from '../python/model/model.ts';
import type { PythonParser } from '../python/syntax/parsed.ts';

const DOTTED_NAME = /^\w+(?:[.:]\w+){1,20}$/;

/** `a.b` and `a.b.c`, for the target of `mock.patch("a.b.c")` or an entry point. */
function namesInString(text: string): string[] {
  const parts = DOTTED_NAME.test(text) ? text.split(/[.:]/) : [];
  return parts.map((_, index) => parts.slice(0, index + 1).join('.'));
}

function namesAt(node: Node, model: Model): string[] {
  switch (node.kind) {
    case 'Alias': {
      const name = importedName(node);
      if (!name.endsWith('*')) return [name];
      return model.references.flatMap((each) => (each.variable ? [] : name.replace('*', each.node.id)));
    }
    case 'Attribute':
      return [model.qualifiedName(node) ?? []].flat();
    case 'Str':
      return namesInString(node.value);
    case 'Call': {
      // `getattr(module, "name")`, `patch.object(module, "name")` and the like.
      const [owner, name] = node.args;
      const module = owner && name?.kind === 'Str' && model.qualifiedName(owner);
      return module ? [`${module}.${name.value}`] : [];
    }
    default:
      return [];
  }
}

function asPath(name: string, folder: string): string {
  const level = name.search(/[^.]|$/);
  const path = name.slice(level).replaceAll('.', '/');
  return level === 0 ? path : `./${posix.join(folder, '../'.repeat(level - 1), path)}`;
}

/** All that a file may take from other modules: `pkg/module/name`, or from the root `./src/pkg/module/name`. */
export function mentionsIn(path: string, text: string, parser: PythonParser): Set<string> {
  const parsed = parser.parse(text);
  if (!parsed.module) return new Set();
  const { module, nodes } = parsed;
  const model = buildModel({ module, nodes, isStub: false, parser });
  return new Set(nodes.flatMap((node) => namesAt(node, model)).map((name) => asPath(name, posix.dirname(path))));
}
