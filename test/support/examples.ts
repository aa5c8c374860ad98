const FILE_HEADING = /^# (\S+\.py)\n/m;

/** In a rule's example, a comment with a file's name starts that file. */
export const spansFiles = (example) => FILE_HEADING.test(example);

/** `{ path: text }`. An example with no heading is the one file `path`. */
export function filesOf(example, path = 'main.py') {
  if (!spansFiles(example)) return { [path]: example };
  const parts = example.split(FILE_HEADING);
  return Object.fromEntries(parts.flatMap((part, index) => (index % 2 ? [[part, parts[index + 1]]] : [])));
}
