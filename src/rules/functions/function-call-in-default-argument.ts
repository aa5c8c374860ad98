import type { Call, ClassDef, Expression } from '../../python/ast.ts';
import { keywordArgument, lastName } from '../../python/calls.ts';
import {
  IMMUTABLE_RESULTS,
  MARKER_NAMES,
  MARKER_PACKAGES,
  MUTABLE_CONSTRUCTORS,
  VOLATILE_RESULTS,
} from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';
import { walk } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';
import { isDeclaredReadOnly, isReadOnlyType } from './defaults.ts';

const IMMUTABLE_BASE = /^(?:typing\.NamedTuple|enum\.\w+|builtins\.(?:int|float|str|bytes|tuple|frozenset))$/;

function isImmutableClass({ bases, decorators }: ClassDef, model: Model): boolean {
  const isFrozen = (decorator: Expression): boolean => {
    if (decorator.kind !== 'Call') return lastName(decorator) === 'frozen';
    const frozen = keywordArgument(decorator, 'frozen');
    return lastName(decorator.func) === 'frozen' || (frozen?.kind === 'Constant' && frozen.value === 'True');
  };
  return decorators.some(isFrozen) || bases.some((base) => IMMUTABLE_BASE.test(model.qualifiedName(base) ?? ''));
}

function hasImmutableResult({ func }: Call, model: Model): boolean {
  if (IMMUTABLE_RESULTS.has(model.qualifiedName(func) ?? '')) return true;
  if (func.kind === 'Attribute') {
    if (func.value.kind === 'Call') return hasImmutableResult(func.value, model);
    if (model.typeOf(func.value) === 'str') return !/split/.test(func.attr.id);
  }
  const definition = model.definitionOf(func);
  if (definition?.kind === 'ClassDef') return isImmutableClass(definition, model);
  if (definition?.kind === 'FunctionDef')
    return definition.returns !== null && isReadOnlyType(definition.returns, model);
  const factory = model.resolve(func);
  if (factory.kind !== 'Call') return false;
  const maker = model.qualifiedName(factory.func);
  const base = factory.args[1];
  return (
    maker === 'collections.namedtuple' ||
    (maker === 'typing.NewType' && base !== undefined && isReadOnlyType(base, model))
  );
}

function isMarker({ func }: Call, model: Model): boolean {
  return MARKER_NAMES.has(lastName(func) ?? '') || MARKER_PACKAGES.test(model.qualifiedName(func) ?? '');
}

/** The calls that run when the default is built, less those inside a call that `stopsAt` accepts. */
function callsIn(value: Expression, stopsAt: (call: Call) => boolean): Call[] {
  const calls: Call[] = [];
  walk(value, (node) => {
    if (node.kind === 'Call') calls.push(node);
    return node.kind === 'Lambda' || (node.kind === 'Call' && stopsAt(node)) ? 'skip' : undefined;
  });
  return calls;
}

export const functionCallInDefaultArgument: SyntaxRule = {
  code: 'B008',
  name: 'function-call-in-default-argument',
  alias: 'function-call-in-parameter-default',
  level: 'warning',
  summary: 'A default value that is built by a call.',
  explanation: `The call runs once, when Python defines the function. \`when=time.time()\` is the moment of import for ever, and \`cart=Cart()\` is one cart for all callers.

Default to \`None\` and make the call in the body. Immutable results, read-only annotations, the defaults of lambdas, and the markers of FastAPI, Typer and similar frameworks are left alone. A clock or a random value is reported whatever its annotation.`,
  bad: 'import time\n\n\ndef stamp(when=time.time()):\n    return when\n',
  good: 'import time\n\n\ndef stamp(when=None):\n    return time.time() if when is None else when\n',
  on: {
    Parameter(parameter, { model, source, report }) {
      const value = parameter.default;
      if (!value || model.isStub || parameter.parent?.kind === 'Lambda') return;
      const nameOf = (call: Call): string => model.qualifiedName(call.func) ?? '';
      const isVolatile = (call: Call): boolean => VOLATILE_RESULTS.has(nameOf(call));
      const stale = callsIn(value, isVolatile).filter(isVolatile);
      const shared =
        stale.length > 0 || isDeclaredReadOnly(parameter, model)
          ? []
          : callsIn(value, () => true).filter(
              (call) =>
                !MUTABLE_CONSTRUCTORS.has(nameOf(call)) && !isMarker(call, model) && !hasImmutableResult(call, model),
            );
      const name = parameter.name.id;
      for (const call of [...stale, ...shared]) {
        const text = excerpt(call, source, `${excerpt(call.func, source, 'call')}(...)`);
        report({
          at: call.args.length + call.keywords.length === 0 ? call : call.func,
          message: `\`${text}\` runs once, when the function is defined, so every call gets the same \`${name}\``,
          help: `default to \`None\`, and make the call in the body when \`${name} is None\``,
          subject: name,
        });
      }
    },
  },
};
