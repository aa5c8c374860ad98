// Functions that grow in one direction each.

function grown(piece: (index: number) => string, opening = ''): (size: number) => string {
  return (size) => {
    const body = opening + Array.from({ length: size }, (_, index) => `${piece(index)}\n`).join('');
    return `import re\n\ndef work(data, flag=None):\n${body.replace(/^(?=.)/gm, '    ')}`;
  };
}

export const SHAPES: Record<string, (size: number) => string> = {
  statements: grown((index) => `total += data.get(${index}) or 0`, 'total = 0\n'),
  names: grown((index) => `value_${index + 1} = value_${index} + 1`, 'value_0 = data\n'),
  'unused names': grown((index) => `value_${index} = missing_${index}`),
  'branches on one name': grown((index) => `if data == ${index}:\n    flag = ${index}\nprint(flag.real)`),
  'branches on many names': grown(
    (index) => `if data:\n    found_${index} = re.match("a", data)\n    print(found_${index}[0])`,
  ),
  'elif branches': grown(
    (index) => `elif data == ${index}:\n    value_${index} = 1\n    return value_${index}`,
    'if flag:\n    pass\n',
  ),
  cases: grown((index) => `    case {"kind": ${index}}:\n        print(flag)`, 'match data:\n'),
  handlers: grown((index) => `try:\n    flag = data[${index}] / len(data)\nexcept Exception:\n    print(flag)`),
  loops: grown((index) => `for item in data:\n    data.remove(item)\n    flag.append(lambda: item + ${index})`),
  'exits from one loop': grown(
    (index) => `    value_${index} = item\n    if value_${index}:\n        break`,
    'for item in data:\n',
  ),
  'names across branches': (size) =>
    grown((index) => `if data[${index}]:\n    value_${index} = 1`)(size) +
    Array.from({ length: size }, (_, index) => `    print(value_${index})\n`).join(''),
  'names set in one `try`': (size) =>
    `${grown((index) => `    value_${index} = data(${index})\n    if flag:\n        return`, 'try:\n')(size)}    finally:\n${Array.from({ length: size }, (_, index) => `        print(value_${index})\n`).join('')}`,
  'tested attributes': grown((index) => `if data.field_${index} is None:\n    print(data.field_${index}.real)`),
  iterators: grown((index) => `items = map(str, data)\nprint(list(items), ${index} in items)`),
  'early returns': grown((index) => `if data == ${index}:\n    return ${index}\n    print(data)`),
  'keys of one dict': grown((index) => `table["key_${index}"] = table["key_${index - 1}"]`, 'table = {"key_-1": 0}\n'),
  'inner functions': grown((index) => `def inner(value=[]):\n    return inner(value, ${index})`),
  'one `del` of one name': (size) => grown(() => `del ${'data, '.repeat(size)}flag`)(1),
  imports: grown((index) => `import package.module_${index}`),
  'strings with fields': grown((index) => `text = "{data} ${index}"\nprint(text, flag.send("{flag}"))`),
  'logging calls': grown((index) => `log.info("closed", ${index})`, 'import logging\nlog = logging.getLogger()\n'),
  'missing commas': (size) => `ITEMS = [\n${'    "a",  # why\n    "b" "c",\n'.repeat(size)}]\n`,
  'trailing commas': grown((index) => `flag = ${index},\nprint(flag + 1, data in ("word"))`),
  'calls in one condition': (size) => `if ${Array(size).fill('text.lstrip(prefix)').join(' or ')}:\n    pass\n`,
  'repeated keys': (size) => `TABLE = {\n${'    "a": 1,\n'.repeat(size)}}\n`,
  'uses of one pattern': grown((index) => `re.sub(pattern, "\\1", data, ${index})`, 'pattern = "(a)\\b"\n'),
};
