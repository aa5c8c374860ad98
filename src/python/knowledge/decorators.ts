export type DecoratorEffect = 'static' | 'class' | 'property' | 'abstract' | 'cached' | 'context-manager';

/** The decorators of functions whose effect is known. None of them changes the parameters. */
export const DECORATOR_EFFECTS: ReadonlyMap<string, readonly DecoratorEffect[]> = new Map<string, DecoratorEffect[]>([
  ['builtins.staticmethod', ['static']],
  ['builtins.classmethod', ['class']],
  ['builtins.property', ['property']],
  ['functools.cached_property', ['property']],
  ['enum.property', ['property']],
  ['enum._magic_enum_attr', ['property']],
  ['types.DynamicClassAttribute', ['property']],
  ['django.utils.functional.cached_property', ['property']],
  ['werkzeug.utils.cached_property', ['property']],
  ['cached_property.cached_property', ['property']],
  ['abc.abstractmethod', ['abstract']],
  ['abc.abstractproperty', ['abstract', 'property']],
  ['abc.abstractclassmethod', ['abstract', 'class']],
  ['abc.abstractstaticmethod', ['abstract', 'static']],
  ['functools.cache', ['cached']],
  ['functools.lru_cache', ['cached']],
  ['contextlib.contextmanager', ['context-manager']],
  ['contextlib.asynccontextmanager', ['context-manager']],
  ['functools.wraps', []],
  ['typing.final', []],
  ['typing.override', []],
  ['typing.overload', []],
  ['typing.no_type_check', []],
  ['typing.deprecated', []],
  ['warnings.deprecated', []],
]);

/** The decorators that give back the class itself, with no public attribute added. */
export const PLAIN_CLASS_DECORATORS: ReadonlySet<string> = new Set([
  'dataclasses.dataclass',
  'enum.unique',
  'enum.verify',
  'functools.total_ordering',
  'typing.deprecated',
  'typing.final',
  'typing.runtime_checkable',
  'warnings.deprecated',
]);
