import type { FunctionNode, GeneratorExp, Name, Node } from '../../python/ast.ts';
import { generatorOutlives, outlivesIteration } from './loop-variable/escapes.ts';
import { closuresBetween, type Loop, rebindingLoops, repeatingLoops } from './loop-variable/iterations.ts';
import type { Model } from '../../python/model/model.ts';
import type { Variable } from '../../python/model/scope.ts';
import { contains } from '../../text/span.ts';
import { statementOf, walkOwn } from '../../python/tree.ts';
import { appendParameters } from '../edits/arguments.ts';
import type { SyntaxRule } from '../rule.ts';

interface StaleRead {
  readonly node: Name;
  readonly loop: Loop;
  /** Where the loop gives the variable its next value. */
  readonly target: Node;
}

/** A variable that a closure assigns through `nonlocal` or `global` is shared on purpose. */
function isShared({ bindings, scope }: Variable): boolean {
  return bindings.some((binding) => binding.scope.frame !== scope.frame);
}

/** The reads that can run after their variable has moved on, by the function that stands in the loop. */
function staleReads(model: Model): Map<FunctionNode, StaleRead[]> {
  const reads = new Map<FunctionNode, StaleRead[]>();
  for (const variable of model.scopes.flatMap(({ variables }) => [...variables.values()])) {
    const captured = variable.references.filter(
      ({ scope, postponed }) => scope.frame !== variable.scope.frame && !postponed,
    );
    if (captured.length === 0 || rebindingLoops(variable).size === 0 || isShared(variable)) continue;
    const loops = rebindingLoops(variable);
    for (const reference of captured) {
      const closures = closuresBetween(reference.scope, variable.scope);
      const outermost = closures.at(-1);
      if (!outermost) continue;
      const loop = repeatingLoops(outermost).find(
        (each) => loops.has(each) && outlivesIteration(closures, each, model),
      );
      const read = loop && { node: reference.node, loop, target: loops.get(loop)! };
      if (read && !reads.get(outermost)?.push(read)) reads.set(outermost, [read]);
    }
  }
  return reads;
}

/** The reads in a generator expression that is kept. Only its first iterable is evaluated on the spot. */
function staleReadsIn(generator: GeneratorExp, model: Model): StaleRead[] {
  // A generator of generators is there to be flattened, one after another.
  const loops = repeatingLoops(generator).filter(({ kind }) => kind !== 'GeneratorExp');
  const kept = loops.filter((loop) => generatorOutlives(generator, loop, model));
  const reads: StaleRead[] = [];
  if (kept.length === 0) return reads;
  walkOwn(generator, (node) => {
    if (node === generator.generators[0]!.iter) return 'skip';
    const variable = node.kind === 'Name' ? model.referenceOf(node)?.variable : undefined;
    if (node.kind !== 'Name' || !variable || contains(generator, variable.scope.node) || isShared(variable)) return;
    const loop = kept.find((each) => rebindingLoops(variable).has(each));
    if (loop) reads.push({ node, loop, target: rebindingLoops(variable).get(loop)! });
    return undefined;
  });
  return reads;
}

/** A default is evaluated with the definition, so the variable needs its value by then. */
function isSetBefore({ loop, target }: StaleRead, closure: FunctionNode): boolean {
  if ('generators' in loop) return true;
  const statement = statementOf(target)!;
  return ('body' in statement ? target : statement).end <= closure.start;
}

export const functionUsesLoopVariable: SyntaxRule = {
  code: 'B023',
  name: 'function-uses-loop-variable',
  level: 'error',
  summary: 'A closure that outlives its iteration and reads a variable of the loop.',
  explanation: `A function looks a variable up when it is called, not when it is defined. Functions that are made in a loop and called later all see the last value, and so do generator expressions that are walked later.

Bind the value with a default, as in \`lambda i=i: i\`, or with \`functools.partial\`. The rule follows the function: it reports one that is stored, yielded, registered as a callback or started as a thread or task. One that is called, passed as a \`key\` or waited for in the same iteration is left alone, and so is one that is handed to a function of which nothing is known.`,
  bad: 'handlers = []\nfor name in ("save", "quit"):\n    handlers.append(lambda: print(name))\n',
  good: 'handlers = []\nfor name in ("save", "quit"):\n    handlers.append(lambda name=name: print(name))\n',
  fix: 'Binds the variable as a default. Unsafe, because a caller that passes one more argument would replace it.',
  on: {
    GeneratorExp(generator, { model, report }) {
      for (const { node, target } of staleReadsIn(generator, model)) {
        report({
          at: node,
          message: `\`${node.id}\` is read when the generator is walked, and by then the loop has changed it`,
          help: 'build a list now, or make the generator in a function that takes the value',
          subject: node.id,
          related: [{ start: target.start, end: target.end, label: 'each iteration sets it here' }],
        });
      }
    },
    Module(_module, context) {
      for (const [closure, reads] of staleReads(context.model)) {
        const names = new Set(reads.filter((read) => isSetBefore(read, closure)).map(({ node }) => node.id));
        const edits = [appendParameters(closure, [...names].map((name) => `${name}=${name}`).join(', '), context)];
        for (const { node, target } of reads) {
          context.report({
            at: node,
            message: `\`${node.id}\` is read when the function is called, and by then the loop has changed it`,
            help: `bind it now, with the parameter \`${node.id}=${node.id}\``,
            subject: node.id,
            related: [{ start: target.start, end: target.end, label: 'each iteration sets it here' }],
            fix: names.has(node.id) ? { title: 'Bind it as a default', safe: false, edits } : undefined,
          });
        }
      }
    },
  },
};
