// The type of a term.
import type { BinaryOperator } from '../../python/ast.ts';
import { functionType } from '../function.ts';
import type { PyModule } from '../module.ts';
import { standardClass } from '../standard-modules.ts';
import type { CallTerm, Term } from '../summary/summary.ts';
import { declaredType, instancesOf, isBareQualifier, subscriptClass, subscriptForm } from './annotations.ts';
import { attributeType } from './attributes.ts';
import { type LazyArguments, resultOfCall, resultOfMethod } from './calls.ts';
import { argumentsAs } from './generics.ts';
import {
  instanceOf,
  isFullyKnownType,
  isInstanceOf,
  mapType,
  NONE,
  orUnknown,
  sole,
  type Type,
  union,
  UNKNOWN,
  type Value,
  widened,
  withoutNone,
} from './value.ts';

const OPERATOR_METHODS: Readonly<Record<BinaryOperator, string>> = {
  '+': '__add__',
  '-': '__sub__',
  '*': '__mul__',
  '@': '__matmul__',
  '/': '__truediv__',
  '//': '__floordiv__',
  '%': '__mod__',
  '**': '__pow__',
  '<<': '__lshift__',
  '>>': '__rshift__',
  '|': '__or__',
  '^': '__xor__',
  '&': '__and__',
};
const NUMBERS = ['builtins.int', 'builtins.float', 'builtins.complex'];
const GENERATORS: Readonly<Record<string, string>> = {
  generator: 'GeneratorType',
  async_generator: 'AsyncGeneratorType',
};

function ofBuiltin({ type, value, items }: Extract<Term, { kind: 'builtin' }>, module: PyModule): Type {
  if (type === 'None') return NONE;
  const owner = GENERATORS[type] ? standardClass('types', GENERATORS[type]) : standardClass('builtins', type);
  if (!owner) return UNKNOWN;
  const instance = { kind: 'instance', class: owner, args: [], isExact: true } as const;
  if (value !== undefined) return [{ ...instance, literal: value }];
  // A list may be given other items later.
  if (!items || type !== 'tuple') return [instance];
  const types = items.map((item) => module.evaluate(item));
  return [
    { ...instance, items: types, args: [types.length > 0 ? union(types.map((each) => each.map(widened))) : UNKNOWN] },
  ];
}

function withOne(passed: () => Type): LazyArguments {
  return { args: [passed], keywords: [] };
}

function ofSubscript(value: Value, index: Term, module: PyModule): Type {
  if (value.kind === 'external') return subscriptForm(value.name, index, module);
  if (value.kind === 'class') {
    if (value.class.isEnum) return instanceOf(value.class, [], true);
    return value.class.isCustomized ? UNKNOWN : subscriptClass(value, index, module);
  }
  if (value.kind === 'none') return [];
  const position =
    value.kind === 'instance' && value.items ? sole(module.evaluate(index), 'instance')?.literal : undefined;
  if (value.kind === 'instance' && typeof position === 'number') return value.items!.at(position) ?? UNKNOWN;
  return resultOfMethod(
    [value],
    '__getitem__',
    withOne(() => module.evaluate(index)),
  );
}

function ofBinary(left: Type, op: BinaryOperator, right: Type): Type {
  const namesType = ({ kind }: Value): boolean => kind === 'class' || kind === 'alias' || kind === 'type-variable';
  if (op === '|' && (left.some(namesType) || right.some(namesType) || sole(right, 'none')))
    return [{ kind: 'alias', type: mapType([...left, ...right], instancesOf) }];
  const isNumber = (type: Type): boolean => isInstanceOf(type, ...NUMBERS);
  if (isNumber(left) && isNumber(right)) {
    const holds = (name: string): boolean => [...left, ...right].some((value) => isInstanceOf([value], name));
    const isPlain = [...left, ...right].every(
      (value) => value.kind === 'instance' && value.class.module.name === 'builtins',
    );
    if (!isPlain || op === '**' || holds('builtins.complex') || holds('builtins.bool')) return UNKNOWN;
    return instanceOf(standardClass('builtins', op === '/' || holds('builtins.float') ? 'float' : 'int'));
  }
  // The other operand may take the operation over, as arrays and paths do.
  const isOwnOperation = isInstanceOf(left, 'builtins.str', 'builtins.bytes')
    ? op === '%'
    : isInstanceOf(left, 'pathlib.PurePath');
  if (!isOwnOperation && (isNumber(left) || !isFullyKnownType(right))) return UNKNOWN;
  const isSameKind = left.every((each) => each.kind === 'instance' && isInstanceOf(right, each.class.qualifiedName));
  const isBuiltin = left.some((each) => each.kind === 'instance' && each.class.module.name === 'builtins');
  if (isBuiltin && !isOwnOperation && !isSameKind && !isNumber(right)) return UNKNOWN;
  return resultOfMethod(
    left,
    OPERATOR_METHODS[op],
    withOne(() => right),
  );
}

function ofCall({ callee, args, keywords, unpacks }: CallTerm, module: PyModule): Type {
  const call: LazyArguments = {
    args: args.map((passed) => () => module.evaluate(passed)),
    keywords: keywords.map(({ name, value }) => ({ name, value: () => module.evaluate(value) })),
    unpacks: unpacks === true,
  };
  const callable = withoutNone(module.evaluate(callee));
  return callable.length > 0 ? mapType(callable, (value) => resultOfCall(value, call)) : UNKNOWN;
}

export function awaitedType(type: Type): Type {
  const awaitable = standardClass('typing', 'Awaitable');
  return mapType(
    type,
    (value) => (value.kind === 'instance' && awaitable && argumentsAs(value, awaitable)?.[0]) || UNKNOWN,
  );
}

function iteratedType(type: Type): Type {
  return mapType(type, (value) => {
    if (value.kind === 'class') return value.class.isEnum ? instanceOf(value.class, [], true) : UNKNOWN;
    return value.kind === 'none' ? [] : resultOfMethod(resultOfMethod([value], '__iter__'), '__next__');
  });
}

function unpackedType(type: Type, index: number, count: number): Type {
  return mapType(type, (value) => {
    if (value.kind !== 'instance' || !value.class.inheritsFrom('builtins.tuple'))
      return value.kind === 'none' ? [] : iteratedType([value]);
    return value.items?.length === count ? value.items[index]! : UNKNOWN;
  });
}

/** A declared variable holds what was just assigned to it, where that is known. */
function ofDeclared(annotation: Term, value: Term | undefined, module: PyModule): Type {
  if (value && isBareQualifier(annotation, module)) return module.evaluate(value);
  const declared = declaredType(annotation, module);
  const assigned = value && module.evaluate(value);
  if (!assigned || !isFullyKnownType(assigned)) return declared;
  return mapType(assigned, (each) => {
    if (each.kind !== 'instance' || each.items) return [each];
    const alike = declared.find((option) => option.kind === 'instance' && option.class === each.class);
    return [alike?.kind === 'instance' && alike.args.length > 0 ? { ...each, args: alike.args } : each];
  });
}

export function evaluate(term: Term, module: PyModule): Type {
  switch (term.kind) {
    case 'unknown':
    case 'ellipsis':
      return UNKNOWN;
    case 'none':
      return NONE;
    case 'builtin':
      return ofBuiltin(term, module);
    case 'name':
      return module.lookUp(term.name);
    case 'import':
      return module.import(term, term.name);
    case 'attribute':
      return attributeType(module.evaluate(term.of), term.name);
    case 'subscript':
      return orUnknown(mapType(module.evaluate(term.of), (value) => ofSubscript(value, term.index, module)));
    case 'call':
      return ofCall(term, module);
    case 'binary':
      return ofBinary(module.evaluate(term.left), term.op, module.evaluate(term.right));
    case 'union':
      return union(term.options.map((option) => module.evaluate(option)));
    case 'not-none':
      return withoutNone(module.evaluate(term.of));
    case 'awaited':
      return awaitedType(module.evaluate(term.of));
    case 'iterated':
      return orUnknown(iteratedType(module.evaluate(term.of)));
    case 'iterated-async':
      return orUnknown(awaitedType(resultOfMethod(resultOfMethod(module.evaluate(term.of), '__aiter__'), '__anext__')));
    case 'entered':
      return resultOfMethod(module.evaluate(term.of), '__enter__');
    case 'entered-async':
      return awaitedType(resultOfMethod(module.evaluate(term.of), '__aenter__'));
    case 'caught':
      return mapType(module.evaluate(term.of), (value) =>
        value.kind === 'instance' && value.items ? mapType(value.items.flat(), instancesOf) : instancesOf(value),
      );
    case 'unpacked':
      return orUnknown(unpackedType(module.evaluate(term.of), term.index, term.count));
    case 'declared':
      return ofDeclared(term.annotation, term.value, module);
    case 'receiver': {
      const owner = sole(module.evaluate(term.owner), 'class')?.class;
      return owner ? [{ kind: term.isClass ? 'class' : 'instance', class: owner, args: [], isExact: false }] : UNKNOWN;
    }
    case 'type-variable':
      return [term];
    case 'function':
      return functionType(module.functionOf(term.summary));
    case 'class':
      return [{ kind: 'class', class: module.classOf(term.summary), args: [], isExact: true }];
    case 'deferred':
      return term.type();
  }
}
