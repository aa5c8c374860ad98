import type { ClassDef, Expression, FunctionDef } from '../python/ast.ts';
import type { Model } from '../python/model/model.ts';
import { enclosing } from '../python/tree.ts';
import type { PyClass } from './class.ts';
import type { PyFunction } from './function.ts';
import type { PyModule } from './module.ts';
import type { Summarizer } from './summary/summarize.ts';
import type { Term } from './summary/summary.ts';
import { canBeNarrowed, termOf, type TermSource } from './summary/terms.ts';
import { declaredType } from './types/annotations.ts';
import { evaluate } from './types/evaluate.ts';
import { Memo } from './types/memo.ts';
import { mayBeNone, orUnknown, type Type, UNKNOWN, withoutNone } from './types/value.ts';

/** What the project knows of the expressions and definitions of the file under analysis. */
export class FileTypes {
  /** The file itself, as other modules see it. */
  readonly module: PyModule;
  readonly #summarizer: Summarizer;
  readonly #source: TermSource;
  #classes: readonly PyClass[] | undefined;
  readonly #types = new Memo<Expression, Type>(UNKNOWN);

  constructor(module: PyModule, model: Model, summarizer: Summarizer) {
    this.module = module;
    this.#summarizer = summarizer;
    this.#source = {
      model,
      part: (node) => this.#part(node),
      annotation: (node) => summarizer.part(node),
      definition: (node) => this.#definition(node),
    };
  }

  /** All that the expression may be. A member of kind `unknown` stands for whatever could not be followed. */
  of(node: Expression): Type {
    return this.#types.get(node, () => {
      const type = evaluate(termOf(node, this.#source), this.module);
      const isNarrowed = mayBeNone(type) && canBeNarrowed(node) && this.#source.model.isNotNone(node);
      return isNarrowed ? orUnknown(withoutNone(type)) : type;
    });
  }

  /** What an annotation of this file allows. */
  declared(annotation: Expression): Type {
    return declaredType(this.#summarizer.part(annotation), this.module);
  }

  classOf(node: ClassDef): PyClass {
    const term = this.#definition(node);
    if (term.kind !== 'class') throw new Error(`no summary of the class ${node.name.id}`);
    return this.module.classOf(term.summary);
  }

  /** Every class of the file, also those that functions define. */
  get classes(): readonly PyClass[] {
    return (this.#classes ??= this.#source.model.scopes.flatMap(({ kind, node }) =>
      kind === 'class' && node.kind === 'ClassDef' ? this.classOf(node) : [],
    ));
  }

  functionOf(node: FunctionDef): PyFunction {
    const term = this.#definition(node);
    if (term.kind !== 'function') throw new Error(`no summary of the function ${node.name.id}`);
    return this.module.functionOf(term.summary);
  }

  #definition(node: FunctionDef | ClassDef): Term {
    // A method finds its class among those that the module has met.
    const owner = enclosing(node, 'FunctionDef', 'ClassDef');
    if (node.kind === 'FunctionDef' && owner?.kind === 'ClassDef') this.classOf(owner);
    return this.#summarizer.definition(node);
  }

  /** An annotation is read from the shape of its term, so only what may be costly is put off. */
  #part(node: Expression): Term {
    const hasShape = node.kind === 'Tuple' || node.kind === 'Constant';
    return hasShape ? termOf(node, this.#source) : { kind: 'deferred', type: () => this.of(node) };
  }
}
