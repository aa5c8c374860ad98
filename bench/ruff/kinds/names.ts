import type { Node } from '../../../src/python/ast.ts';
import { blockOf, enclosing, inBlock, indexInBlock, someOwn, statementOf } from '../../../src/python/tree.ts';
import type { Kind, Place } from '../kind.ts';

function ancestors(node: Node): Node[] {
  return node.parent ? [node.parent, ...ancestors(node.parent)] : [];
}

/** The first name that Ruff's or Footgun's message quotes, less its package. */
function nameOf({ message, node }: Place): string {
  return node.kind === 'Alias' && node.asname ? node.asname.id : /(\w+)`/.exec(message)![1]!;
}

function functionText({ node, source }: Place): string {
  const owner = enclosing(node, 'FunctionDef');
  return owner ? source.slice(owner) : '';
}

/** In a test that expects an error, or in a `try` with a handler that matches. */
function errorIsExpected({ node, source }: Place, handled: RegExp): boolean {
  return ancestors(node).some((outer) => {
    if (outer.kind === 'Try' && inBlock(outer.body, node))
      return outer.handlers.some(({ start, headerEnd }) => handled.test(source.text.slice(start, headerEnd)));
    const heads = outer.kind === 'With' ? outer.items : outer.kind === 'Call' ? [outer.func] : [];
    const decorators = outer.kind === 'FunctionDef' ? outer.decorators : [];
    return [...heads, ...decorators].some((head) =>
      /raises|suppress\(|(assert|check)_?\w*(error|fail)/i.test(source.slice(head)),
    );
  });
}

function isTried(place: Place): boolean {
  const owner = statementOf(place.node)?.parent;
  const onlyImports = owner?.kind === 'Try' && owner.body.every(({ kind }) => /Import|Assign|Return/.test(kind));
  return errorIsExpected(place, onlyImports ? /except/ : /ImportError|ModuleNotFoundError/);
}

function mentions(place: Place, before: string, after = ''): boolean {
  return new RegExp(`${before}\\b${nameOf(place)}\\b${after}`).test(place.source.text);
}

/** The line of the first binding, which Ruff's F811 message gives. */
function firstLine({ message }: Place): number {
  return Number(/from line (\d+)/.exec(message)?.[1]);
}

function rebindsVariable(place: Place): boolean {
  const { node, source } = place;
  const isDefinition = /\b(def|class|import)\b/.test(source.lineText(firstLine(place)));
  const isSubmodule = node.kind === 'Alias' && node.name.id.includes('.');
  return (
    node.kind === 'Parameter' ||
    (!isDefinition && (node.kind === 'Name' || node.kind === 'ExceptHandler' || isSubmodule))
  );
}

function earlierReads(place: Place): Node[] {
  const name = nameOf(place);
  return place.nodes.filter(
    (node) => node.kind === 'Name' && node.id === name && node.ctx === 'load' && node.start < place.node.start,
  );
}

function isRepeatedByLoop(place: Place): boolean {
  const loop = ancestors(place.node).findLast(({ kind }) => kind === 'For' || kind === 'While');
  const ctx = place.node.kind === 'Name' && place.node.ctx === 'load' ? 'store' : 'load';
  const name = nameOf(place);
  return loop !== undefined && someOwn(loop, (node) => node.kind === 'Name' && node.id === name && node.ctx === ctx);
}

export const NAME_KINDS: readonly Kind[] = [
  { codes: ['F401'], title: 'an import that is tried', only: 'ruff', test: isTried },
  {
    codes: ['F401', 'F811'],
    title: 'a re-export',
    only: 'ruff',
    test: (place) => {
      const { path, node, source } = place;
      const isInFunction = enclosing(node, 'FunctionDef') !== undefined;
      const isTopLevel = firstLine(place)
        ? isInFunction && /^(from|import) /.test(source.lineText(firstLine(place)))
        : !isInFunction;
      return isTopLevel && node.kind === 'Alias' && /(__init__|conftest)\.pyi?$/.test(path);
    },
  },
  {
    codes: ['F401'],
    title: 'a name added to `__all__` in a block',
    only: 'ruff',
    test: (place) => mentions(place, ' __all__(\\.extend\\(| \\+= )[^)\\]]*'),
  },
  {
    codes: ['F401'],
    title: 'one of several unused submodules',
    only: 'footgun',
    test: ({ node, nodes, source }) => {
      const name = node.kind === 'Alias' && !node.asname ? node.name.id : '';
      const prefix = name.slice(0, name.indexOf('.') + 1);
      const hasSibling = nodes.some(
        (other) => other.kind === 'Alias' && other !== node && other.name.id.startsWith(prefix),
      );
      const isRead = nodes.some((other) => other.kind === 'Attribute' && source.slice(other) === name);
      return prefix !== '' && hasSibling && !isRead;
    },
  },
  {
    codes: ['F401'],
    title: 'a package beside its submodule',
    only: 'ruff',
    test: (place) =>
      place.node.kind === 'Alias' &&
      place.node.parent?.kind === 'Import' &&
      mentions(place, 'import ', '\\.') &&
      mentions(place, '(?<!import )', '\\.'),
  },
  {
    codes: ['F401'],
    title: 'a use in a type comment',
    only: 'ruff',
    test: (place) => mentions(place, '# *type:(?! *ignore).*'),
  },
  {
    codes: ['F401', 'F811'],
    title: 'a pytest fixture',
    only: 'ruff',
    test: (place) => mentions(place, '(def test\\w*|fixture.*\\s+def \\w+)\\([^)]*'),
  },
  {
    codes: ['F401', 'F841'],
    title: 'a variable that is read without its name',
    only: 'ruff',
    test: (place) => /\b(eval|exec|query)\(|\b(vars|locals)\(\)|f_locals/.test(functionText(place)),
  },
  {
    codes: ['F841'],
    title: 'a store just before a `return`',
    only: 'footgun',
    test({ node }) {
      const statement = statementOf(node)!;
      return blockOf(statement)[indexInBlock(statement) + 1]?.kind === 'Return';
    },
  },
  {
    codes: ['F841'],
    title: 'unpacking',
    only: 'ruff',
    test: ({ node: { parent } }) => parent?.kind === 'Tuple' || parent?.kind === 'List',
  },
  {
    codes: ['F821'],
    title: 'globals made under computed names',
    only: 'ruff',
    test: ({ source }) =>
      /globals\(\)(\.update|\[.*\] = |[,)])|= globals\(\)$|^@(enum\.)?global_enum|exec\(.*globals\(\)|^ *exec\([^,]*\)$|setattr\(sys\.modules|(\w+) = sys\.modules\[__name__\][^]*setattr\(\3,/m.test(
        source.text,
      ),
  },
  {
    codes: ['F821'],
    title: 'an error that is expected',
    only: 'ruff',
    test: (place) => errorIsExpected(place, /NameError|UnboundLocalError/),
  },
  {
    codes: ['F821'],
    title: 'a name that is deleted later',
    only: 'ruff',
    test: (place) => new RegExp(`\\bdel .*\\b${nameOf(place)}\\b`).test(place.source.text.slice(place.node.end)),
  },
  {
    codes: ['F821'],
    title: 'a `del` that has something to delete',
    only: 'ruff',
    test: (place) => {
      const deletions = functionText(place).match(new RegExp(`\\b(del|nonlocal) .*\\b${nameOf(place)}\\b`, 'g')) ?? [];
      return statementOf(place.node)?.kind === 'Delete' && deletions.length > 1;
    },
  },
  {
    codes: ['F821'],
    title: 'a private name inside a class',
    only: 'footgun',
    test: (place) => /^__.*[^_]$/.test(nameOf(place)) && enclosing(place.node, 'ClassDef') !== undefined,
  },
  {
    codes: ['F821'],
    title: 'a local that has no value yet',
    only: 'footgun',
    test: (place) =>
      new RegExp(`\\b${nameOf(place)}\\b.*(=| in )|(import|as) ${nameOf(place)}\\b`).test(functionText(place)),
  },
  {
    codes: ['F811'],
    title: 'a private name',
    only: 'footgun',
    test: (place) => /^_+[a-z]/i.test(nameOf(place)),
  },
  {
    codes: ['F811'],
    title: 'a variable or parameter that takes the name',
    only: 'ruff',
    test: rebindsVariable,
  },
  {
    codes: ['F811'],
    title: 'a name that was in use before',
    only: 'footgun',
    test: (place) => earlierReads(place).length > 0,
  },
  {
    codes: ['F811'],
    title: 'a first definition that a function may have read',
    only: 'ruff',
    test: (place) => earlierReads(place).some((node) => enclosing(node, 'FunctionDef')) || mentions(place, 'global '),
  },
  {
    codes: ['F811'],
    title: 'an overload through another module',
    only: 'ruff',
    test: (place) =>
      /\.overload\s+(@\w+\s+)?$/.test(place.source.text.slice(0, place.source.lineStart(firstLine(place))).slice(-80)),
  },
  { codes: ['F821', 'F841'], title: 'a value from the previous pass of a loop', only: 'ruff', test: isRepeatedByLoop },
  {
    codes: ['F821'],
    title: 'a builtin of Python 2 under a version test',
    only: 'ruff',
    test: (place) =>
      ['basestring', 'long', 'unicode', 'xrange', 'unichr', 'raw_input'].includes(nameOf(place)) &&
      ancestors(place.node).some(
        (outer) => outer.kind === 'If' && /PY[23]|version/.test(place.source.slice(outer.branches[0]!.test)),
      ),
  },
  {
    codes: ['F821'],
    title: 'a string in an annotation that is no type',
    only: 'ruff',
    test: ({ node }) => node.kind === 'Str' && enclosing(node, 'Dict') !== undefined,
  },
  {
    codes: ['F841'],
    title: 'a name that starts with an underscore',
    only: 'ruff',
    test: (place) => nameOf(place).startsWith('_'),
  },
];
