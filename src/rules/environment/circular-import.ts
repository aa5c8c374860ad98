import { importCyclesOf } from '../../project/import-cycles/cycles.ts';
import { type Start, startsOf } from '../../project/import-cycles/edits.ts';
import { type ModuleFile, moduleFileAt, type ModuleId } from '../../project/import-cycles/graph.ts';
import type { Failure } from '../../project/import-cycles/replay.ts';
import { stepsOf } from '../../project/import-cycles/steps.ts';
import type { Project } from '../../project/project.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';

const DIRECTIVE = /#\s*(?:noqa|(?:footgun|ruff|flake8|pylint)\s*:)[^\r\n]*/gi;

/** Only those that the change has disturbed, unless old cycles are to be shown too. */
function importsToFollow({ path, source, model, project, options }: Context): Start[] {
  const showsOld = options.scope === 'lines' || options.scope === 'files';
  const oldText = showsOld ? undefined : project.previous?.snapshot.read(path);
  if (oldText === source.text) return [];
  // An old cycle comes to light when the comment that silenced it goes.
  const isComparable =
    oldText !== undefined && oldText.match(DIRECTIVE)?.join() === source.text.match(DIRECTIVE)?.join();
  const before = isComparable ? project.parser.parseOutline(oldText) : undefined;
  return startsOf(before ? stepsOf(before.module) : [], stepsOf(model.module));
}

/** A module takes its name from the root that the cycle's own imports show. */
function nameOf(id: ModuleId, { cycle }: Failure, project: Project): string {
  const { graph } = importCyclesOf(project);
  for (const { id: importer, step } of cycle) {
    const target = step.level === 0 ? graph.resolve(graph.file(importer)!, step) : undefined;
    const root = target?.slice(0, -step.module.length);
    if (root !== undefined && id.startsWith(root)) return id.slice(root.length).replaceAll('/', '.') || '__init__';
  }
  return project.imports.moduleName(graph.file(id)?.path ?? id);
}

/** The report at the import by which one of the cycle's modules takes part in it. */
function describeCycle(failure: Failure, member: ModuleId, project: Project): Report {
  const { entry, cycle, name, use } = failure;
  const link = cycle.find(({ id }) => id === member)!;
  const names = cycle.map(({ id }) => nameOf(id, failure, project));
  const [unready, needy] = [names[0]!, names.at(-1)!];
  const need =
    name === undefined ? `\`${unready}\` before it has finished` : `\`${name}\` before \`${unready}\` has defined it`;
  const { start, end, level, module } = link.step;
  return {
    at: { start, end },
    message: `\`import ${nameOf(entry, failure, project)}\` fails in the cycle ${[...names, unready].join(' -> ')}: \`${needy}\` needs ${need}`,
    help: 'move what both need into a third module, or import it inside the function that uses it',
    subject: '.'.repeat(level) + module,
    ...(use &&
      link === cycle.at(-1) && { related: [{ start: use.start, end: use.end, label: 'this runs on import' }] }),
  };
}

/** The import is new, but the same modules failed in the same order before: it only adds a name to an old cycle. */
function extendsOldFailure({ entry, cycle }: Failure, file: ModuleFile, { project, source }: Context): boolean {
  const { previous } = project;
  const oldText = previous?.snapshot.read(file.path);
  const { step } = cycle.find(({ id }) => id === file.id)!;
  const outline = oldText?.includes(source.slice(step)) === false && project.parser.parseOutline(oldText);
  if (!outline) return false;
  const membersOf = (links: Failure['cycle']): string => links.map(({ id }) => id).join();
  const cycles = importCyclesOf(previous!);
  return cycles
    .failuresThrough(file, startsOf([], stepsOf(outline.module)))
    .some((old) => old.entry === entry && membersOf(old.cycle) === membersOf(cycle) && cycles.isEntered(old));
}

/** In its examples, a comment with a file's name starts that file. */
export const circularImport: SyntaxRule = {
  code: 'FG502',
  name: 'circular-import',
  level: 'error',
  isCostly: true,
  reportsOnSkipped: true,
  warns:
    'where no import of the project leads into the cycle in the order that fails, and where the cycle failed in that order before',
  summary: 'A first-party import that closes a cycle which fails at import time.',
  explanation: `Python runs a module from the top, and pauses it at each import. If the imported module asks for a name that the paused one has not reached yet, the import fails. Often it fails only when one particular module is imported first, so the tests pass and another entry point breaks.

Move what both need into a third module, import inside the function that uses the name, or write \`import module\` and use \`module.name\` inside functions.

The rule replays the imports, starting from each module of the cycle, and reports only a cycle that fails. It leaves alone imports in functions, under \`TYPE_CHECKING\` or another condition, and in a \`try\`, and an annotation where the project asks for Python 3.14 or later.`,
  bad: `# orders.py
from customers import discount


def total(order):
    return order.price - discount(order.customer)


# customers.py
from orders import total


def discount(customer):
    return 5 if sum(map(total, customer.orders)) > 100 else 0
`,
  good: `# orders.py
import customers


def total(order):
    return order.price - customers.discount(order.customer)


# customers.py
import orders


def discount(customer):
    return 5 if sum(map(orders.total, customer.orders)) > 100 else 0
`,
  on: {
    Module(_module, context) {
      const { path, project } = context;
      if (!path.endsWith('.py') || project.isPartial) return;
      const cycles = importCyclesOf(project);
      const file = moduleFileAt(path);
      // A package hides a module of the same name.
      if (cycles.graph.file(file.id)?.path !== path) return;
      const byImport = new Map<number, Failure[]>();
      for (const failure of cycles.failuresThrough(file, importsToFollow(context))) {
        const { start } = failure.cycle.find(({ id }) => id === file.id)!.step;
        if (!byImport.get(start)?.push(failure)) byImport.set(start, [failure]);
      }
      for (const failures of byImport.values()) {
        const entered = failures.find(cycles.isEntered);
        const doubtful = !entered || extendsOldFailure(entered, file, context);
        context.report({ ...describeCycle(entered ?? failures[0]!, file.id, project), doubtful });
      }
    },
  },
};
