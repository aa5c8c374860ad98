import { BASE_NAME } from '../python/classes/classes.ts';
import type { PyClass } from './class.ts';
import type { FileTypes } from './file-types.ts';
import type { Project } from './project.ts';
import { memoizePer } from './memo.ts';

/** A class that more files name is so central that little can be said of all its subclasses. */
const MAX_FILES = 500;

function search(root: PyClass, project: Project): PyClass[] | undefined {
  const found = new Set([root]);
  const seen = new Set<string>();
  for (let wave = [root]; wave.length > 0;) {
    const names = [...new Set(wave.map(({ name }) => name))];
    const alternatives = names.join('|');
    // A class lists one among its bases, or the file gives one another name.
    const mayDerive = new RegExp(
      String.raw`\bclass\s+\w+\s*[([][^:]*\b(?:${alternatives})\b|\b(?:${alternatives})(?:\s+as\s|(?:\[.*\])?[ \t]*\r?$(?<==.*))`,
      'm',
    );
    wave = [];
    for (const path of project.snapshot.search(names)) {
      if (seen.has(path) || !mayDerive.test(project.snapshot.read(path) ?? '')) continue;
      if (seen.add(path).size > MAX_FILES) return undefined;
      for (const each of project.moduleAt(path)?.classes ?? []) {
        if (!found.has(each) && each.inheritsFrom(root)) wave.push(each);
        if (each.inheritsFrom(root)) found.add(each);
      }
    }
  }
  return [...found].slice(1);
}

const subclassesElsewhere = memoizePer(search);

/**
 * The project's subclasses of a class, at any depth, with those that the functions of the file under analysis define.
 * Undefined where there are too many to list. It searches the project, so ask only when about to report.
 */
export function subclassesOf(owner: PyClass, project: Project, types: FileTypes): readonly PyClass[] | undefined {
  const elsewhere = subclassesElsewhere(owner, project);
  return (
    elsewhere && [
      ...new Set([...elsewhere, ...types.classes.filter((each) => each !== owner && each.inheritsFrom(owner))]),
    ]
  );
}

/** Its name, or a member that is left for a subclass to fill in, shows that it is not meant to be used as it is. */
export function isMeantForSubclassing(owner: PyClass): boolean {
  if (BASE_NAME.test(owner.name) || owner.isProtocol) return true;
  return owner.methods.some((method) => method.isDecoratedAs('abstract') || method.isPlaceholder);
}
