import { qualify, words } from './words.ts';

/** The builtins of Python 3.8 to 3.15, on any platform, with those that `site` adds. */
export const BUILTINS = words(`
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError BrokenPipeError
  BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError
  ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning EnvironmentError Exception ExceptionGroup
  False FileExistsError FileNotFoundError FloatingPointError FutureWarning GeneratorExit IOError ImportCycleError ImportError
  ImportWarning IndentationError IndexError InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError
  MemoryError ModuleNotFoundError NameError None NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError PythonFinalizationError RecursionError
  ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError
  SyntaxWarning SystemError SystemExit TabError TimeoutError True TypeError UnboundLocalError UnicodeDecodeError
  UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning WindowsError
  ZeroDivisionError _IncompleteInputError __build_class__ __debug__ __doc__ __import__ __lazy_import__ __loader__ __name__ __package__
  __spec__ abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex
  copyright credits delattr dict dir divmod enumerate eval exec exit filter float format frozendict frozenset getattr globals
  hasattr hash help hex id input int isinstance issubclass iter len license list locals map max memoryview min next
  object oct open ord pow print property quit range repr reversed round sentinel set setattr slice sorted staticmethod str sum
  super tuple type vars zip
`);

/** Globals that the import system or the compiler gives a module. */
export const MODULE_GLOBALS = words(`
  __annotate__ __annotations__ __builtins__ __cached__ __conditional_annotations__ __file__ __warningregistry__
`);

/** Names that a class body starts with. */
export const CLASS_LOCALS = words('__module__ __qualname__ __firstlineno__ __type_params__');

/** Builtins that only Python 2 has. */
export const PYTHON_2_BUILTINS = words(`
  StandardError apply basestring buffer cmp coerce execfile file intern long raw_input reduce reload unichr unicode xrange
`);

/** The direct subclasses of builtin classes, apart from those of `Exception`. */
export const BUILTIN_SUBCLASSES: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    int: 'bool',
    ArithmeticError: 'FloatingPointError OverflowError ZeroDivisionError',
    ConnectionError: 'BrokenPipeError ConnectionAbortedError ConnectionRefusedError ConnectionResetError',
    ImportError: 'ImportCycleError ModuleNotFoundError',
    LookupError: 'IndexError KeyError',
    OSError: `BlockingIOError ChildProcessError ConnectionError FileExistsError FileNotFoundError InterruptedError
      IsADirectoryError NotADirectoryError PermissionError ProcessLookupError TimeoutError`,
    RuntimeError: 'NotImplementedError RecursionError',
    UnicodeError: 'UnicodeDecodeError UnicodeEncodeError UnicodeTranslateError',
    ValueError: 'UnicodeError',
  }).map(([parent, children]) => [`builtins.${parent}`, qualify({ builtins: children })]),
);
