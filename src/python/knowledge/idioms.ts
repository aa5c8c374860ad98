// What libraries do with a module's names and values that its own code does not show.
import { words } from './words.ts';

/** Names that a tool looks up in the files whose paths match. */
const LOOKED_UP: readonly (readonly [path: RegExp, name: RegExp])[] = [
  // Python itself.
  [/(?:)/, /^__(?:all|dir|doc|getattr|path)__$/],
  // pytest and unittest.
  [
    /(?:^|[/_])(?:conf)?test(?:s|ing)?[/_.]/,
    /^(?:test_\w+|pytestmark|pytest_(?:plugins|generate_tests)|load_tests|(?:setUp|tearDown)Module|(?:setup|teardown)_(?:module|function))$/,
  ],
  // Django's settings and error views, and the application that a server loads.
  [/(?:^|[/_])settings(?:[/_]|\.py$)/, /^[A-Z][A-Z\d_]+$/],
  [/(?:^|\/)urls\.py$/, /^(?:handler(?:400|403|404|500)|urlpatterns)$/],
  [/(?:^|\/)management\/commands\/\w+\.py$/, /^Command$/],
  [/(?:^|[/_])[aw]sgi\.py$/, /^app(?:lication)?$/],
  // Gunicorn's hooks.
  [/(?:^|\/)gunicorn[\w.]*\.py$/, /^(?:on|when|pre|post|worker|child|nworkers)_\w+$/],
  // Sphinx.
  [/(?:^|\/)conf\.py$/, /^(?:version|release|project|author|copyright|setup|linkcode_resolve)$/],
];

/** Names that a tool defines before it runs the files whose paths match. */
const INJECTED: readonly (readonly [path: RegExp, names: ReadonlySet<string>])[] = [
  // Sphinx.
  [/(?:^|\/)conf\.py$/, words('tags')],
  [/(?:^|\/)(?:ipython|jupyter)\w*_config\.py$/, words('c get_config load_subconfig')],
];

export function isLookedUpByTool(name: string, path: string): boolean {
  return LOOKED_UP.some(([paths, names]) => names.test(name) && paths.test(path));
}

export function isInjectedByTool(name: string, path: string): boolean {
  return INJECTED.some(([paths, names]) => names.has(name) && paths.test(path));
}

/** A module that defines these is one of Alembic's migrations, whose imports come from the project's template. */
export const MIGRATION_NAMES: readonly string[] = ['revision', 'down_revision', 'upgrade'];

/** Functions of pytest and its plugins that take the names of fixtures as strings. */
export const FIXTURE_REQUESTS = words('usefixtures getfixturevalue lazy_fixture lf fixture_ref');

/** Django calls this method of an `AppConfig` so that it can import the modules that connect signals. */
export const LOADING_HOOK = { method: 'ready', base: /Config$/ } as const;

/** Functions that take a class by its name: SQLAlchemy's, SQLModel's and `typing`'s. */
export const TAKES_CLASS_NAME = words('relationship Relationship ForwardRef');

/** What `gettext.install` can put among the builtins. It always puts `_` there. */
export const GETTEXT_BUILTINS = words('_ gettext ngettext pgettext npgettext');

/** Libraries whose SQL reads the caller's variables as tables. */
export const QUERIES_VARIABLES = words('duckdb pandasql polars chdb');
/** Methods that do so, whoever made their object. */
export const VARIABLE_QUERY_METHODS = words('sql sqldf');

/** Functions whose expression reads the caller's variables: every word of it, or for pandas' `query` those after `@`. */
export const EVALUATORS: ReadonlyMap<string, RegExp> = new Map([
  ['eval', /\w+/g],
  ['exec', /\w+/g],
  ['evaluate', /\w+/g],
  ['query', /(?<=@)\w+/g],
]);

/** FastAPI copies a default for each request, in a route and in what a route depends on. */
export const COPIES_DEFAULTS = {
  package: 'fastapi',
  routes: words('get post put patch delete head options trace api_route websocket'),
  dependencies: words('Depends Security'),
} as const;

/** The containers of these libraries can be changed while a loop walks them. */
export const SAFE_TO_RESIZE = words('pandas geopandas configparser');
/** The methods with which they hand out a plain list or dict. */
export const GIVES_PLAIN_CONTAINER = /^(?:to_?list|to_dict|sections|options|items|defaults|groups|split|attrs)$/;

/** SQLAlchemy's calls that give a plain class, their first argument, a constructor and an attribute for each column. */
export const IMPERATIVE_MAPPERS: readonly string[] = ['map_imperatively', 'mapper'];

/** A class with one of these bases only describes others: its methods have no `self`, and nothing derives from it. */
export const INTERFACE_BASES: readonly string[] = ['zope.interface.Interface', 'zope.interface.interface.Interface'];
