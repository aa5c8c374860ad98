// What real interpreters have and the stubs lack. `refresh.ts` writes it down; this adds it to the summaries.
import type { Definition, ModuleSummary, ParameterSummary } from '../../src/project/summary/summary.ts';
import { UNKNOWN_TERM } from '../../src/project/summary/terms.ts';

/** Each list is words. A path is dotted within its module, as `Thread.isAlive`. */
export interface Additions {
  /** The modules that have no stub. */
  readonly modules: string;
  /** By module: the paths of its names and its classes' members. */
  readonly names: Readonly<Record<string, string>>;
  /** By module: the names that `__all__` lacks. */
  readonly exports: Readonly<Record<string, string>>;
  /** By module: `path(name)` for a keyword-only parameter, and `path(name=2)` for one that is also the third. */
  readonly keywords: Readonly<Record<string, string>>;
}

interface Keyword {
  readonly path: string;
  readonly name: string;
  readonly position: number | undefined;
}

const ROLES = ['positional-only', 'positional', 'vararg', 'keyword-only', 'kwarg'];

const wordsOf = (text: string | undefined): string[] => text?.match(/\S+/g) ?? [];

function unknownDefinition(name: string): Definition {
  return { name, kind: 'assignment', start: 0, end: 0, value: UNKNOWN_TERM, isConditional: true };
}

function parseKeyword(word: string): Keyword {
  const [, path, name, position] = /^(.+)\((\w+)(?:=(\d+))?\)$/.exec(word)!;
  return { path: path!, name: name!, position: position === undefined ? undefined : Number(position) };
}

function withKeyword(parameters: readonly ParameterSummary[], { name, position }: Keyword): ParameterSummary[] {
  const positional = parameters.filter(({ role }) => role.startsWith('positional'));
  const same = parameters.findIndex((each) => each.name === name);
  if (same >= 0) {
    return parameters.map((each, index) =>
      index >= same && each.role === 'positional-only' ? { ...each, role: 'positional' } : each,
    );
  }
  // The stub has it under another name, so a call that names it fills no parameter of the stub's.
  const renamed = position === undefined ? undefined : positional[position];
  const isNext = position === positional.length && !parameters.some(({ role }) => role === 'vararg');
  const added: ParameterSummary = { name, role: isNext ? 'positional' : 'keyword-only', default: UNKNOWN_TERM };
  return [...parameters.map((each) => (each === renamed ? { default: UNKNOWN_TERM, ...each } : each)), added].sort(
    (first, second) => ROLES.indexOf(first.role) - ROLES.indexOf(second.role),
  );
}

/** `prefix` is the path of the class that the definitions belong to, with its dot. */
function extended(
  definitions: readonly Definition[],
  prefix: string,
  names: string[],
  keywords: Keyword[],
): Definition[] {
  const own = names.filter((path) => path.startsWith(prefix) && !path.includes('.', prefix.length));
  const present = definitions.map((definition): Definition => {
    const { name, value } = definition;
    if (value?.kind === 'class' && definition.kind === 'class') {
      const members = extended(value.summary.definitions, `${prefix}${name}.`, names, keywords);
      return { ...definition, value: { ...value, summary: { ...value.summary, definitions: members } } };
    }
    if (value?.kind !== 'function') return definition;
    const parameters = keywords
      .filter(({ path }) => path === prefix + name)
      .reduce(withKeyword, value.summary.parameters);
    return { ...definition, value: { ...value, summary: { ...value.summary, parameters } } };
  });
  return [...own.map((path) => unknownDefinition(path.slice(prefix.length))), ...present];
}

export function withAdditions(
  stubs: ReadonlyMap<string, ModuleSummary>,
  additions: Additions,
): Map<string, ModuleSummary> {
  const modules = new Map<string, ModuleSummary>();
  for (const [name, stub] of stubs) {
    const keywords = wordsOf(additions.keywords[name]).map(parseKeyword);
    const definitions = extended(stub.definitions, '', wordsOf(additions.names[name]), keywords);
    const exports = stub.exports && {
      ...stub.exports,
      names: [...stub.exports.names, ...wordsOf(additions.exports[name])],
    };
    modules.set(name, { ...stub, definitions, ...(exports && { exports }) });
  }
  const unstubbed = wordsOf(additions.modules);
  for (const name of unstubbed.filter((each) => !stubs.has(each))) {
    const isPackage = unstubbed.some((other) => other.startsWith(`${name}.`));
    modules.set(name, { isPackage, isStub: true, definitions: [unknownDefinition('__getattr__')], starImports: [] });
  }
  return modules;
}
