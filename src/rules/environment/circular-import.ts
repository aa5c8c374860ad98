import type { Project } from '../../project/import-cycles/project.ts';
import type { Failure, Link } from '../../project/import-cycles/replay.ts';
import type { Report, RuleDoc } from '../rule.ts';

/** The report at one of the cycle's imports. */
export function describeCycle({ entry, cycle, name, use }: Failure, link: Link, project: Project): Report {
  const names = cycle.map(({ id }) => project.nameOf(id));
  const [unready, needy] = [names[0]!, names.at(-1)!];
  const need =
    name === undefined ? `\`${unready}\` before it has finished` : `\`${name}\` before \`${unready}\` has defined it`;
  const { start, end, level, module } = link.step;
  return {
    at: { start, end },
    message: `\`import ${project.nameOf(entry)}\` fails in the cycle ${[...names, unready].join(' -> ')}: \`${needy}\` needs ${need}`,
    help: 'move what both need into a third module, or import it inside the function that uses it',
    subject: '.'.repeat(level) + module,
    ...(use &&
      link === cycle.at(-1) && { related: [{ start: use.start, end: use.end, label: 'this runs on import' }] }),
  };
}

/** Reported from the import graph. In its examples, a comment with a file's name starts that file. */
export const circularImport: RuleDoc = {
  code: 'FG502',
  name: 'circular-import',
  level: 'error',
  summary: 'A first-party import that closes a cycle which fails at import time.',
  explanation: `Python runs a module from the top, and pauses it at each import. If the imported module asks for a name that the paused one has not reached yet, the import fails. Often it fails only when one particular module is imported first, so the tests pass and another entry point breaks.

Move what both need into a third module, import inside the function that uses the name, or write \`import module\` and use \`module.name\` inside functions.

The rule replays the imports, starting from each module of the cycle, and reports only a cycle that fails. It leaves alone imports in functions, under \`TYPE_CHECKING\` or another condition, and in a \`try\`, and an annotation where \`pyproject.toml\` or \`.python-version\` asks for Python 3.14 or later. It finds modules in the \`src\` folders and beside the file's own top-level package, and reads them from the commit or index that is being checked.`,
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
};
