// Generated files that are long or deep in one way each.

function times(count: number, piece: (index: number) => string, separator = ''): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join(separator);
}

function inFunction(body: string): string {
  return `def f(x):\n${body.replace(/^(?=.)/gm, '    ')}\n`;
}

export interface Shape {
  /** The smaller of the two sizes that are run. */
  readonly size: number;
  readonly source: (size: number) => string;
}

function shape(size: number, source: Shape['source']): Shape {
  return { size, source };
}

export const WITHIN_LIMITS: Readonly<Record<string, Shape>> = {
  elifs: shape(5000, (n) =>
    inFunction(`if x == -1:\n    y = 0\n${times(n, (i) => `elif x == ${i}:\n    y = ${i}\n`)}return y`),
  ),
  'elifs that return': shape(5000, (n) =>
    inFunction(`if x is None:\n    return 0\n${times(n, (i) => `elif x.a == "${i}":\n    return ${i}\n`)}`),
  ),
  cases: shape(5000, (n) => inFunction(`match x:\n${times(n, (i) => `    case ${i}:\n        return ${i}\n`)}`)),
  handlers: shape(2000, (n) =>
    inFunction(`try:\n    x()\n${times(n, (i) => `except x.E${i} as error:\n    print(error)\n`)}`),
  ),
  operands: shape(5000, (n) => inFunction(`return ${times(n, () => 'x', ' + ')}`)),
  'number operands': shape(5000, (n) => `y = ${times(n, String, ' + ')}\nprint(y == 0.1)\n`),
  'string operands': shape(5000, (n) => inFunction(`return ${times(n, (i) => `"s${i}"`, ' + ')}`)),
  'call operands': shape(5000, (n) => inFunction(`return ${times(n, (i) => `x.get(${i})`, ' * ')}`)),
  'undefined operands': shape(5000, (n) => `y = ${times(n, (i) => `name${i}`, ' | ')}\n`),
  'undefined conditions': shape(5000, (n) => `if ${times(n, (i) => `name${i}`, ' or ')}:\n    pass\n`),
  'awaited operands': shape(5000, (n) => `async ${inFunction(`return ${times(n, () => 'await x', ' + ')}`)}`),
  conditions: shape(5000, (n) => inFunction(`if ${times(n, (i) => `x == ${i}`, ' or ')}:\n    print(x)`)),
  guards: shape(5000, (n) => inFunction(`return ${times(n, (i) => `x.a${i}`, ' and ')}`)),
  comparisons: shape(5000, (n) => inFunction(`return ${times(n, () => 'x', ' < ')}`)),
  conditionals: shape(2000, (n) => inFunction(`return ${times(n, (i) => `${i} if x == ${i} else `)}None`)),
  negations: shape(5000, (n) => inFunction(`return ${'not '.repeat(n)}x`)),
  powers: shape(5000, (n) => inFunction(`return ${times(n, () => 'x', ' ** ')}`)),
  'union members': shape(5000, (n) => `def f(x: ${times(n, () => 'int', ' | ')}):\n    return x.real\n`),
  'chained calls': shape(5000, (n) => inFunction(`return x${times(n, (i) => `.step(${i})`)}`)),
  'chained string methods': shape(5000, (n) => `y = "a"${times(n, (i) => `.replace("${i}", "b")`)}\n`),
  attributes: shape(5000, (n) => `import os\nprint(os${'.path'.repeat(n)})\n`),
  subscripts: shape(5000, (n) => inFunction(`return x${'[0]'.repeat(n)}`)),
  targets: shape(5000, (n) => `${times(n, (i) => `a${i} = `)}[]\n`),
  arguments: shape(5000, (n) => inFunction(`x(${times(n, () => 'x', ', ')}, ${times(n, (i) => `k${i}=x`, ', ')})`)),
  parameters: shape(
    5000,
    (n) => `def f(${times(n, (i) => `p${i}=None`, ', ')}):\n    pass\nf(${times(n, (i) => `p${i}=1`, ', ')})\n`,
  ),
  'imported names': shape(5000, (n) => `from a import (${times(n, (i) => `name${i}`, ', ')})\n`),
  'adjacent strings': shape(5000, (n) => inFunction(`return (\n${times(n, (i) => `f"{x} ${i}"\n`)})`)),
  'a 1 MB list': shape(150_000, (n) => `y = [${times(n, (i) => String(i % 100_000), ', ')}]\n`),
  'a 1 MB tuple': shape(150_000, (n) => `y = ${times(n, (i) => String(i % 100_000), ', ')}\n`),
  'a 1 MB dictionary': shape(60_000, (n) => `y = {${times(n, (i) => `"k${i}": ${i}`, ', ')}}\n`),
  'a 1 MB string': shape(1_000_000, (n) => `y = "${'a {b %s\\n😀'.repeat(n / 13)}"\n`),
  'a 1 MB comment': shape(1_000_000, (n) => `y = 1  ${'# noqa   x'.repeat(n / 10)}\n`),
  'a 1 MB run of spaces': shape(1_000_000, (n) => `y = ${' '.repeat(n)}missing\n`),
  'a 1 MB blank string': shape(
    1_000_000,
    (n) => `def f(x=[]):\n    "a${' '.repeat(n)}b"\n    return missing("${' '.repeat(n / 2)}b")\n`,
  ),
  'a 1 MB blank comment': shape(1_000_000, (n) => `import os  #${' '.repeat(n / 2)}noqa: F841${' '.repeat(n / 2)}x\n`),
  'a 1 MB name': shape(1_000_000, (n) => `${'a'.repeat(n / 2)} = ${'b'.repeat(n / 2)}\n`),
  'a 1 MB number': shape(1_000_000, (n) => `y = 0x${'f_0'.repeat(n / 3)} is 1\n`),
  'blank lines': shape(20_000, (n) => `import os\n${'\n'.repeat(n)}import abc${' \\\n'.repeat(n)};missing\n`),
  'repeated keys': shape(2000, (n) => `y = {${times(n, (i) => `"k": ${i}`, ', ')}}\n`),
  'context managers': shape(2000, (n) => inFunction(`with ${times(n, (i) => `open(x) as f${i}`, ', ')}:\n    pass`)),
  'comprehension clauses': shape(1000, (n) =>
    inFunction(`return [x ${times(n, (i) => `for y${i} in x.items() if y${i}`, ' ')}]`),
  ),
  decorators: shape(2000, (n) => `${times(n, (i) => `@wrap(${i})\n`)}def f():\n    pass\n`),
  'nested blocks': shape(3, (n) =>
    inFunction(
      times(n, (i) =>
        ['for y in x:', ' try:', '  x = x.next()', ' finally:', '  while x:']
          .map((line) => `${' '.repeat(3 * i)}${line}\n`)
          .join(''),
      ) + `${' '.repeat(3 * n)}print(y)`,
    ),
  ),
  'nested brackets': shape(19, (n) => inFunction(`return ${'x.get(x or '.repeat(n)}x${')'.repeat(n)}`)),
  'a line of findings': shape(2000, (n) => `${times(n, (i) => `missing${i}`, '; ')}\n`),
  'lines of assignments': shape(20_000, (n) => times(n, (i) => `value${i} = ${i}\n`)),
  'lines of functions': shape(20_000, (n) =>
    times(n / 4, (i) => `def f${i}(a, b=None):\n    if a:\n        return a + ${i}\n    return b\n`),
  ),
};

/** Each fills the largest file that is read, but for the first, which is larger. */
export const PAST_LIMITS: Readonly<Record<string, () => string>> = {
  size: () => 'x = 1\n'.repeat(3_000_000),
  brackets: () => `x = ${'('.repeat(8_000_000)}${')'.repeat(8_000_000)}\n`,
  'f-strings': () => `x = ${'f"{'.repeat(3_000_000)}1${'}"'.repeat(3_000_000)}\n`,
  blocks: () => times(5000, (i) => `${' '.repeat(i)}if x:\n`),
  operands: () => `x = 1${'+1'.repeat(8_000_000)}\n`,
  names: () => `del x${',x'.repeat(8_000_000)}\n`,
  calls: () => `x${'()'.repeat(8_000_000)}\n`,
  negations: () => `x = ${'-'.repeat(16_000_000)}1\n`,
  lambdas: () => `x = ${'lambda a, b: '.repeat(1_200_000)}1\n`,
};
