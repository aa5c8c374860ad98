// The dotted names by which a file refers to what other modules hold.
import type { Node } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { buildModel } from '../../python/model/build.ts';
import { importedName } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { parseFile } from '../../python/notebook/parse.ts';
import type { Project } from '../project.ts';
import { parentOf } from '../../workspace/relative-paths.ts';
import type { ImportRequest } from './resolver.ts';

/** A name in a module, as the referring file spells that module. The name `*` is a computed one. */
export interface ModuleReference {
  readonly owner: ImportRequest;
  readonly name: string;
  readonly stores: boolean;
}

const DOTTED_NAME = /^\w+(?:[.:]\w+){1,20}$/;

/** `..a.b` has the level 2. */
export function requestFor(dotted: string): ImportRequest {
  const module = dotted.replace(/^\.+/, '');
  return { level: dotted.length - module.length, module };
}

function reference(dotted: string, stores = false): ModuleReference {
  const { level, module } = requestFor(dotted);
  const parts = module.split('.');
  return { name: parts.pop()!, owner: { level, module: parts.join('.') }, stores };
}

function referencesAt(node: Node, model: Model): ModuleReference[] {
  switch (node.kind) {
    case 'Alias': {
      const name = importedName(node);
      if (!name.endsWith('*')) return [reference(name)];
      return model.references.flatMap((each) => (each.variable ? [] : reference(name.replace('*', each.node.id))));
    }
    case 'Attribute': {
      const name = model.qualifiedName(node);
      if (node.attr.id === '__dict__' && name) return [reference(name.replace(/__dict__$/, '*'), true)];
      return name ? [reference(name, node.ctx === 'store')] : [];
    }
    case 'Str': {
      // The target of `mock.patch("a.b.c")`, or an entry point.
      const parts = DOTTED_NAME.test(node.value) ? node.value.split(/[.:]/) : [];
      return parts.map((_, index) => reference(parts.slice(0, index + 1).join('.')));
    }
    case 'Call': {
      // `getattr(module, "name")`, `patch.object(module, "name")` and the like.
      const [first, second] = node.args;
      const owner = first && model.qualifiedName(first);
      const stores = /^(?:setattr|vars)$/.test(lastName(node.func) ?? '');
      const name = second?.kind === 'Str' && !second.value.includes('.') ? second.value : stores && '*';
      return owner && name ? [reference(`${owner}.${name}`, stores)] : [];
    }
    default:
      return [];
  }
}

/** Undefined for a text that does not parse. */
export function referencesIn(text: string, { parser }: Project): ModuleReference[] | undefined {
  const { parsed } = parseFile(text, parser);
  if (!parsed.module) return undefined;
  const model = buildModel({ module: parsed.module, nodes: parsed.nodes, isStub: false, parser });
  return parsed.nodes.flatMap((node) => referencesAt(node, model));
}

/** The import may give the module at `path`, or one that passes its names on with a star import. */
export function mayLeadTo(project: Project, importer: string, request: ImportRequest, path: string): boolean {
  const { imports, parser, snapshot } = project;
  const seen = new Set<string>();
  const follow = (from: string, { level, module }: ImportRequest): boolean => {
    if (level === 0 && module === '') return false;
    const found = imports.resolve(from, { level, module });
    if (found.kind !== 'first-party') {
      // Any folder that is no package may be put on Python's path.
      const stem = `/${path.replace(/(?:\/__init__)?\.py[iw]?$/, '')}`;
      const tail = `/${module.replaceAll('.', '/')}`;
      const root = stem.slice(1, -tail.length);
      return stem.endsWith(tail) && (!snapshot.list(root).has('__init__.py') || root === parentOf(from));
    }
    if (found.path === path) return true;
    if (found.path === undefined || seen.has(found.path)) return false;
    seen.add(found.path);
    const text = snapshot.read(found.path) ?? '';
    return (
      /import\s*\*/.test(text) &&
      parser.listImports(text).some((each) => each.names[0] === '*' && follow(found.path!, each))
    );
  };
  return follow(importer, request);
}
