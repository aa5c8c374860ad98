import { words } from './words.ts';

export const NEVER_RETURNING_FUNCTIONS = words(`
  builtins.exit builtins.quit sys.exit os._exit os.abort posix._exit posix.abort _thread.exit _winapi.ExitProcess
  os.execl os.execle os.execlp os.execlpe os.execv os.execve os.execvp os.execvpe
  typing.assert_never pytest.exit pytest.fail pytest.skip pytest.xfail
  flask.abort flask_restful.abort flask_restx.abort flask_smorest.abort quart.abort bottle.abort bottle.redirect
  werkzeug.exceptions.abort six.reraise six.raise_from future.utils.raise_from streamlit.stop streamlit.rerun
`);

/** Methods that never return, by what their receiver is usually called. */
export const NEVER_RETURNING_METHODS: ReadonlyMap<string, RegExp> = new Map([
  ['fail', /^(?:self|ctx|context)$/],
  ['skipTest', /^self$/],
  ['error', /parser$/i],
  ['exit', /parser$|^(?:ctx|context)$/i],
  ['abort', /^(?:ctx|context)$/],
  ['fail_json', /^/],
  ['exit_json', /^/],
]);

/** Helpers from elsewhere whose name promises that they raise. */
export const NEVER_RETURNING_NAME =
  /^_*(?:assert_never|unreachable|reraise|raise_(?!for_|if_|on_|unless_)(?!.*_if_)\w+)$/;

export const ENDLESS_ITERATORS = words('itertools.count itertools.cycle');

/** Context managers, by their last name, that swallow an exception of their body. */
export const SWALLOWING_MANAGERS = words(
  'suppress raises assertRaises assertRaisesRegex assertRaisesRegexp assertRaisesMessage',
);

export const ENUM_BASES = words(`
  enum.Enum enum.IntEnum enum.StrEnum django.db.models.TextChoices django.db.models.IntegerChoices
`);
