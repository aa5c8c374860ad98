// Finds what an interpreter has and the table lacks.
import type { PyClass } from '../../src/project/class.ts';
import type { PyModule } from '../../src/project/module.ts';
import { externalModule } from '../../src/project/standard-modules.ts';
import { sole, type Type } from '../../src/project/types/value.ts';
import type { Additions } from './additions.ts';

/** A module, a class or a function, as `probe.py` describes it. */
interface Described {
  readonly members?: Readonly<Record<string, Described>>;
  readonly exports?: readonly string[];
  readonly keywords?: Readonly<Record<string, number | null>>;
}

export interface Probe {
  readonly builtins: readonly string[];
  readonly modules: Readonly<Record<string, Described>>;
}

export interface Gap {
  readonly list: keyof Additions;
  readonly module: string;
  readonly word: string;
}

function keywordGaps(type: Type | undefined, { keywords = {} }: Described): Gap[] {
  const found = type && sole(type, 'function');
  if (!found) return [];
  const { module, summary } = found.function;
  const parameters = [found.function, ...found.overloads].flatMap((each) => each.summary.parameters);
  if (parameters.some(({ role }) => role === 'kwarg')) return [];
  const isNamed = (name: string): boolean =>
    parameters.some((each) => each.name === name && (each.role === 'positional' || each.role === 'keyword-only'));
  return Object.entries(keywords)
    .filter(([name, position]) => !isNamed(name) && (position !== 0 || summary.owner === undefined))
    .map(([name, position]) => ({
      list: 'keywords',
      module: module.name,
      word: `${summary.localName}(${name}${position === null ? '' : `=${position}`})`,
    }));
}

function memberGaps(owner: PyClass, described: Described, missing: Map<PyClass, Set<string>>): Gap[] {
  return Object.entries(described.members ?? {}).flatMap(([name, member]) => {
    if (owner.member(name)) return keywordGaps(owner.ownMember(name), member);
    // A member more would change what fits a protocol.
    if (!owner.isProtocol && !owner.hasUnreadableBase) missing.set(owner, (missing.get(owner) ?? new Set()).add(name));
    return [];
  });
}

function moduleGaps(module: PyModule, described: Described, missing: Map<PyClass, Set<string>>): Gap[] {
  const { exports } = module.summary;
  const unlisted = exports ? (described.exports ?? []).filter((name) => !exports.names.includes(name)) : [];
  const names = Object.entries(described.members ?? {}).flatMap(([name, member]): Gap[] => {
    const type = module.attribute(name);
    if (!type) return [{ list: 'names', module: module.name, word: name }];
    return type.flatMap((value) => {
      if (value.kind !== 'class') return keywordGaps([value], member);
      // In another version, an alias may have been a class of its own.
      return value.class.name === name ? memberGaps(value.class, member, missing) : [];
    });
  });
  const isHidden = (name: string): boolean => exports!.isComplete || name.startsWith('_');
  return [...names, ...unlisted.filter(isHidden).map((word): Gap => ({ list: 'exports', module: module.name, word }))];
}

export function gapsOf(probes: readonly Probe[]): Gap[] {
  const missing = new Map<PyClass, Set<string>>();
  const gaps = probes.flatMap(({ modules }) =>
    Object.entries(modules).flatMap(([name, described]): Gap[] => {
      const module = sole(externalModule(name), 'module')?.module;
      return module ? moduleGaps(module, described, missing) : [{ list: 'modules', module: '', word: name }];
    }),
  );
  for (const [owner, names] of missing) {
    const isInherited = (name: string): boolean => owner.lineage.slice(1).some((base) => missing.get(base)?.has(name));
    for (const name of [...names].filter((each) => !isInherited(each)))
      gaps.push({ list: 'names', module: owner.module.name, word: `${owner.summary.localName}.${name}` });
  }
  return gaps;
}
