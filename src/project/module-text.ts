import type { ClassDef, FunctionDef, Module } from '../python/ast.ts';
import { buildModel } from '../python/model/build.ts';
import { findExit } from '../python/optional/none-exits.ts';
import type { Outline, PythonParser } from '../python/syntax/parsed.ts';
import { linkTree } from '../python/tree.ts';
import { countUpTo } from '../text/source-text.ts';
import type { Span } from '../text/span.ts';
import type { PyFunction } from './function.ts';
import { neverReturns } from './types/never-returns.ts';
import { Summarizer } from './summary/summarize.ts';
import type { BodySummary, ClassSummary, NoneExitSummary } from './summary/summary.ts';

const WORD = String.raw`[\w\u0080-\uffff]`;
/** Both patterns only pick the bodies that are worth parsing, so a match in a string or a comment does no harm. */
export const MAY_STORE = new RegExp(
  String.raw`\.(${WORD}+)(?=(?:\s*,\s*\*?[\w.]+){0,30}\s*(?:,\s*)?(?:[)\]][ \t]*)?(?:=(?!=)|:[ \t]*\S|in\b))|\bas \w+\.(${WORD}+)`,
  'g',
);
export const MAY_DECLARE_GLOBAL = /\bglobal[ \t]+((?:\\\r?\n|[^\r\n;#])+)/g;

/** The questions about one function come together, so the last tree is kept, and no other. */
let lastAnalyzed: { readonly wanted: PyFunction; readonly answer: [FunctionDef, Summarizer] } | undefined;

/** The source of a first-party module. It parses a function's body only when that is asked for. */
export class ModuleText {
  readonly path: string;
  readonly content: string;
  readonly #parser: PythonParser;
  #parseFunction: Outline['parseFunction'] | undefined;
  #open: { readonly summarizer: Summarizer; functions?: Map<number, FunctionDef> } | undefined;
  #stores: Map<string, number[]> | undefined;
  #globals: Set<string> | undefined;

  constructor(path: string, content: string, parser: PythonParser, parseFunction?: Outline['parseFunction']) {
    this.#parseFunction = parseFunction;
    this.path = path;
    this.content = content;
    this.#parser = parser;
  }

  /** While the file itself is analysed, its whole tree is at hand. */
  whileOpen<Result>(summarizer: Summarizer, work: () => Result): Result {
    this.#open = { summarizer };
    try {
      return work();
    } finally {
      this.#open = undefined;
    }
  }

  /** A fresh, unlinked tree of the function that starts at this offset. */
  parseFunction(start: number): FunctionDef | undefined {
    this.#parseFunction ??= this.#parser.parseOutline(this.content)?.parseFunction ?? (() => undefined);
    return this.#parseFunction(start);
  }

  /** Undefined where the body cannot be parsed. */
  summarizeBody(wanted: PyFunction): BodySummary | undefined {
    const [definition, summarizer] = this.#analyze(wanted) ?? [];
    return definition && summarizer!.body(definition);
  }

  /** It may ask about other functions, which a summary never does. */
  fallsOffEnd(wanted: PyFunction): boolean | undefined {
    const [definition, summarizer] = this.#analyze(wanted) ?? [];
    return definition && summarizer!.model.canFinish(definition.body);
  }

  noneExit(wanted: PyFunction): NoneExitSummary | undefined {
    const [definition, summarizer] = this.#analyze(wanted) ?? [];
    const exit = definition && findExit(definition, definition.returns !== null, summarizer!.model);
    return exit && { ...exit, echoes: exit.echoes?.name.id, needs: exit.needs?.name.id };
  }

  #analyze(wanted: PyFunction): [FunctionDef, Summarizer] | undefined {
    const { start } = wanted.summary;
    if (this.#open) {
      const { summarizer } = this.#open;
      this.#open.functions ??= new Map(
        summarizer.model.scopes.flatMap(({ node }) => (node.kind === 'FunctionDef' ? [[node.start, node]] : [])),
      );
      const definition = this.#open.functions.get(start);
      return definition && [definition, summarizer];
    }
    if (lastAnalyzed?.wanted === wanted) return lastAnalyzed.answer;
    const definition = this.parseFunction(start);
    if (!definition) return undefined;
    const owner = wanted.owner?.summary;
    const frame = owner && classAround(definition, owner);
    const module: Module = { kind: 'Module', start: 0, end: definition.end, parent: null, body: [frame ?? definition] };
    const nodes = linkTree(module);
    const model = buildModel({
      module,
      nodes,
      isStub: false,
      parser: this.#parser,
      neverReturns: (call) => neverReturns(call, wanted.module.evaluate(summarizer.part(call.func))),
    });
    const summarizer: Summarizer = new Summarizer(model, frame && [frame, owner]);
    lastAnalyzed = { wanted, answer: [definition, summarizer] };
    return lastAnalyzed.answer;
  }

  /** False only if no code there stores an attribute of this name, on any object. */
  mayStore(name: string, within: Span = { start: 0, end: this.content.length }): boolean {
    if (!this.#stores) {
      this.#stores = new Map();
      for (const { 1: assigned, 2: entered, index } of this.content.matchAll(MAY_STORE)) {
        const stored = assigned ?? entered!;
        if (!this.#stores.get(stored)?.push(index)) this.#stores.set(stored, [index]);
      }
    }
    const offsets = this.#stores.get(name);
    return offsets !== undefined && countUpTo(offsets, within.end) > countUpTo(offsets, within.start);
  }

  /** False only if no function declares this name `global`. */
  declaresGlobal(name: string): boolean {
    this.#globals ??= new Set(
      Array.from(this.content.matchAll(MAY_DECLARE_GLOBAL), ([, names]) => names!.split(/[\s,\\]+/)).flat(),
    );
    return this.#globals.has(name);
  }

  slice({ start, end }: Span): string {
    return this.content.slice(start, end);
  }
}

/** A class that holds nothing but this method, so that the model knows its `self`. */
function classAround(method: FunctionDef, { name, start, nameStart, end }: ClassSummary): ClassDef {
  const identifier = { id: name, start: nameStart, end: nameStart + name.length };
  const header = {
    name: identifier,
    headerEnd: identifier.end,
    decorators: [],
    typeParams: [],
    bases: [],
    keywords: [],
  };
  return { kind: 'ClassDef', start, end, parent: null, body: [method], ...header };
}
