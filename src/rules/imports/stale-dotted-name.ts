import { parseToml, stringsIn, valuesAt } from '../../project/imports/pyproject.ts';
import type { Call, Expression, Node } from '../../python/ast.ts';
import { dottedName, keywordArgument, lastName } from '../../python/calls.ts';
import { IMPORT_ERRORS, isCaught } from '../../python/flow/caught.ts';
import type { Model } from '../../python/model/model.ts';
import { statementOf } from '../../python/tree.ts';
import type { Span } from '../../text/span.ts';
import type { Context, ManifestContext, SyntaxRule } from '../rule.ts';
import { findLoss, type Loss, lossIn, ownerIn } from './lost-targets.ts';

/** How the program uses a string: it loads what that names, keeps it as a setting, or hands it to unknown code. */
type Role = 'loaded' | 'setting' | 'passed';

/** An entry point may have its own name in front, and extras behind. */
const DOTTED_NAME = /^(?:[\w-]+ *= *(?=[\w.]+:))?([a-z_]\w*(?:[.:][a-z_]\w*){1,20})(?: *\[[\w, -]*\])?$/i;
const LOADER =
  /(?:^|\.)(?:patch(?:\.(?:dict|multiple))?|monkeypatch\.(?:set|del)attr|__import__|import_(?:module|string|object|from_string|attribute)|load_object|resolve_name|symbol_by_name|locate|include|run_module|from_object)$/;
/** These take the object and the name apart. */
const PATCHER = /(?:^|\.)(?:patch\.object|monkeypatch\.(?:set|del)attr|mocker\.spy)$/;
const NAMES_LOGGER = /log(?:ger|ging|s)?(?:$|_)|^log|logger/i;
const FILE_NAME =
  /\.(?:py[ic]?|json|ya?ml|toml|ini|cfg|conf|txt|csv|xml|html?|log|db|sql|sqlite3?|lock|pid|sock|env|pickle|zip|js|css|md|io|com|org)$/;
const SETTINGS_FILE = /settings|conf/;
const ENTRY_POINTS = [
  'project.scripts',
  'project.gui-scripts',
  'project.entry-points',
  'tool.poetry.scripts',
  'tool.poetry.plugins',
  'tool.setuptools.dynamic.*.attr',
];
const ENTRY_POINT_IN_INI = /^[ \t]+[\w.-]+[ \t]*=[ \t]*([\w.]+:[\w.]+)|\battr:[ \t]*([\w.]+)/gm;
const LOOKUP_ERRORS = [...IMPORT_ERRORS, 'AttributeError'];

function report(at: Span, name: string, { dependsOn, help }: Loss, doubtful: boolean, context: ManifestContext): void {
  const message = `looking this string up fails: there is no longer any \`${name}\``;
  context.report({ at: { start: at.start, end: at.end }, message, help, subject: name, dependsOn, doubtful });
}

function createsTarget(call: Call): boolean {
  return keywordArgument(call, 'create') !== undefined || keywordArgument(call, 'raising') !== undefined;
}

/** The names and keys under which the string is kept or passed, from the inside out. */
function labelsOf(node: Expression): string[] {
  const labels: (string | undefined)[] = [];
  const statement = statementOf(node);
  for (let inner: Node = node, outer = node.parent; outer && inner !== statement; inner = outer, outer = outer.parent) {
    if (outer.kind === 'Keyword') labels.push(outer.name?.id);
    else if (outer.kind === 'Call') labels.push(lastName(outer.func));
    else if (outer.kind === 'Dict' && inner.kind !== 'Str') {
      const held = inner;
      const key = outer.entries.find(({ value }) => value === held)?.key;
      labels.push(key?.kind === 'Str' ? key.value : undefined);
    }
  }
  return labels.filter((label) => label !== undefined);
}

function settingOf(node: Expression): string | undefined {
  const statement = statementOf(node);
  const target =
    statement?.kind === 'Assign'
      ? statement.targets[0]
      : statement && 'target' in statement
        ? statement.target
        : undefined;
  const name = target && lastName(target.kind === 'Subscript' ? target.value : target);
  return name === name?.toUpperCase() || name === 'pytest_plugins' ? name : undefined;
}

function isCallOf({ func }: Call, pattern: RegExp, model: Model): boolean {
  return pattern.test(model.qualifiedName(func) ?? dottedName(func) ?? '');
}

function roleOf(node: Expression, model: Model): Role | undefined {
  const { parent } = node;
  if (parent?.kind === 'Call' && parent.args[0] === node && isCallOf(parent, LOADER, model))
    return createsTarget(parent) ? undefined : 'loaded';
  if (parent?.kind === 'Expr' || parent?.kind === 'Compare' || statementOf(node)?.kind === 'Assert') return undefined;
  const [labels, setting] = [labelsOf(node), settingOf(node)];
  const namesLogger =
    labels.some((label) => NAMES_LOGGER.test(label)) || (setting !== 'LOGGING' && NAMES_LOGGER.test(setting ?? ''));
  if (namesLogger || labels[0] === 'name') return undefined;
  return setting !== undefined || (node.kind === 'Str' && node.value.includes(':')) ? 'setting' : 'passed';
}

/** The text of a string, or of an f-string whose fields are constants. */
function textOf(node: Expression, model: Model): string | undefined {
  if (node.kind !== 'FString') return node.kind === 'Str' && !node.isBytes ? node.value : undefined;
  const parts = node.parts.map((part) => (typeof part === 'string' ? part : model.literalOf(part.value)));
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}

function checkString(node: Expression, context: Context): void {
  const { path, project, model } = context;
  const name = project.previous && DOTTED_NAME.exec(textOf(node, model) ?? '')?.[1];
  const loss = name && findLoss(name, context);
  const role = loss && roleOf(node, model);
  if (!role || (role !== 'loaded' && FILE_NAME.test(name) && !name.includes(':'))) return;
  if (isCaught(node, LOOKUP_ERRORS, model)) return;
  if (role !== 'loaded') {
    const isCode =
      loss.target === 'definition' || (role === 'setting' && (loss.target !== 'imported' || name.includes(':')));
    // Whoever writes the old name down in this very change keeps it on purpose: in a table of renames, or as a task's name.
    const isNewIn = (file: string): boolean =>
      project.snapshot.read(file)?.includes(name) === true && !project.previous!.snapshot.read(file)?.includes(name);
    if (!isCode || [path, ...project.snapshot.search([name.split(/[.:]/).at(-1)!])].some(isNewIn)) return;
  }
  // The name of an event or a metric may happen to be a module's.
  const mayBeLabel =
    role === 'setting' && loss.target === 'module' && node.parent === statementOf(node) && !SETTINGS_FILE.test(path);
  report(node, name, loss, role === 'passed' || mayBeLabel, context);
}

function checkPatch(call: Call, context: Context): void {
  const [object, name] = call.args;
  if (object?.kind === 'FString' && isCallOf(call, LOADER, context.model)) return checkString(object, context);
  if (
    name?.kind !== 'Str' ||
    !context.project.previous ||
    !isCallOf(call, PATCHER, context.model) ||
    createsTarget(call)
  )
    return;
  const after = ownerIn(context.types.of(object!));
  const loss = after?.previous && lossIn(after.previous, after, name.value, context);
  if (loss && !isCaught(call, LOOKUP_ERRORS, context.model))
    report(name, `${after.name}.${name.value}`, loss, false, context);
}

function entryPointsIn({ path, source: { text } }: ManifestContext): string[] {
  if (!path.endsWith('.toml'))
    return Array.from(text.matchAll(ENTRY_POINT_IN_INI), ([, entry, attribute]) => (entry ?? attribute)!);
  const document = parseToml(text);
  return ENTRY_POINTS.flatMap((key) => valuesAt(document, key).flatMap(stringsIn)).flatMap(
    (entry) => /^[\w.]+(?::[\w.]+)?/.exec(entry)?.[0] ?? [],
  );
}

export const staleDottedName: SyntaxRule = {
  code: 'FG804',
  name: 'stale-dotted-name',
  level: 'error',
  summary: 'A string names code that the change renamed, moved or deleted.',
  explanation: `\`mock.patch("shop.clock.now")\`, a path in a framework's settings and an entry point in \`pyproject.toml\` or \`setup.cfg\` are looked up only when they are used. An editor's rename does not follow them.

The rule reports a string that named the project's own code before the change, and names nothing after it. It leaves alone prose, the names of loggers and files, and an old name that is kept as an alias. It needs both sides of a change, so a check of whole files never reports it.`,
  warns:
    'where the string is passed to a function that is not known to look it up, and about a constant outside the settings that only spells the name of a module',
  before: `# clock.py
def now():
    return 9


# main.py
from unittest import mock

with mock.patch("clock.now"):
    print("patched")
`,
  bad: `# clock.py
def hour():
    return 9


# main.py
from unittest import mock

with mock.patch("clock.now"):
    print("patched")
`,
  good: `# clock.py
def hour():
    return 9


# main.py
from unittest import mock

with mock.patch("clock.hour"):
    print("patched")
`,
  on: { Str: checkString, Call: checkPatch },
  onManifest(context) {
    for (const name of new Set(entryPointsIn(context))) {
      const loss = findLoss(name, context);
      const places = loss
        ? context.source.text.matchAll(
            new RegExp(`(?<=[=:][ \\t]*["']?)${name.replaceAll('.', '\\.')}(?![\\w.:])`, 'g'),
          )
        : [];
      for (const { index } of places) report({ start: index, end: index + name.length }, name, loss!, false, context);
    }
  },
};
