// Keeps the list in differences.md and the kinds that are left aside the same.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Folder, PROJECT } from '../../test/support/repository.ts';
import { compareFolder } from './compare.ts';
import { headingOf, type Kind } from './kind.ts';
import { KINDS } from './kinds/index.ts';

/** The first Python block under each heading that starts with a rule's code. */
function documentedExamples(): Map<string, string | undefined> {
  const sections = readFileSync(join(PROJECT, 'bench', 'ruff', 'differences.md'), 'utf8').split(/^### (?=[A-Z]+\d)/m);
  return new Map(sections.slice(1).map((text) => [text.split('\n')[0]!, /```python\n(.*?)```/s.exec(text)?.[1]]));
}

/** An example may name its file in a first line such as `# shop/__init__.py`. */
async function shows(example: string, kind: Kind): Promise<boolean> {
  const folder = new Folder();
  folder.write({ [/^# (\S+\.pyi?)\n/.exec(example)?.[1] ?? 'example.py']: example });
  for await (const file of compareFolder(folder.path, kind.codes))
    if (file?.differences.some((difference) => difference.kind === kind)) return true;
  return false;
}

/** What is wrong with the examples of the kinds that concern these rules. */
export async function faultsOfExamples(codes: readonly string[]): Promise<string[]> {
  const examples = documentedExamples();
  const headings = KINDS.map(headingOf);
  const faults = [...examples.keys()].flatMap((heading) => (headings.includes(heading) ? [] : `${heading}: no kind`));
  for (const kind of KINDS.filter((each) => each.codes.some((code) => codes.includes(code)))) {
    const example = examples.get(headingOf(kind));
    if (!example) faults.push(`${headingOf(kind)}: no example`);
    else if (!(await shows(example, kind))) faults.push(`${headingOf(kind)}: the example does not show it`);
  }
  return faults;
}
