// Random Python programs with known bugs. The pools are small, so that twins are common.
import fc from 'fast-check';

const name = fc.constantFrom('a', 'b');

/** A statement is a list of rows, each a function of the style. `bug` is the code of its one finding. */
const clean = fc.oneof(
  name.map((value) => ({ rows: (style) => call('load', [value, style.quoted('key')], style) })),
  name.map((value) => ({ rows: (style) => handled(value, 'except OSError:', style) })),
  name.map((value) => ({ rows: (style) => [`if ${value}:`, ...indented(call('log', [], style), style)] })),
);

export const buggy = fc.oneof(
  name.map((value) => ({ bug: 'E711', rows: (style) => call('save', [style.compared(value, '==', 'None')], style) })),
  name.map((value) => ({
    bug: 'F632',
    rows: (style) => [
      `if ${style.compared(value, 'is', style.quoted('key'))}:`,
      ...indented(call('send', [value], style), style),
    ],
  })),
  name.map((value) => ({ bug: 'E722', rows: (style) => handled(value, 'except:', style) })),
  name.map((value) => ({ bug: 'F821', rows: (style) => call('send', [`missing_${value}`], style) })),
  fc.constant({ bug: 'T100', rows: (style) => call('breakpoint', [], style) }),
);

function indented(rows, style) {
  return rows.map((row) => style.indent + row);
}

function call(callee, values, style) {
  if (!style.explodes || values.length === 0) return [`${callee}(${values.join(', ')})`];
  return [`${callee}(`, ...values.map((value) => `${style.indent}${value},`), ')'];
}

function handled(value, header, style) {
  return ['try:', ...indented(call('load', [value], style), style), header, ...indented(['log()'], style)];
}

export const styles = fc
  .record({
    indent: fc.constantFrom('    ', '  ', '\t'),
    quote: fc.constantFrom('"', "'"),
    space: fc.constantFrom(' ', '  '),
    comment: fc.constantFrom('', '  # note'),
    ending: fc.constantFrom('\n', '\r\n'),
    explodes: fc.boolean(),
    brackets: fc.boolean(),
  })
  .map((style) => ({
    ...style,
    quoted: (text) => style.quote + text + style.quote,
    compared: (...words) => (style.brackets ? `(${words.join(style.space)})` : words.join(style.space)),
  }));

export const programs = fc
  .array(fc.record({ mutable: fc.boolean(), body: fc.array(fc.oneof(clean, buggy), { minLength: 1, maxLength: 5 }) }), {
    minLength: 1,
    maxLength: 5,
  })
  .map((functions) => functions.map((definition, index) => ({ ...definition, name: `task_${index}` })));

/** For each function: its file, its rank there, and whether its body is wrapped in a `with`. */
export const layouts = fc.array(
  fc.record({ path: fc.constantFrom('m.py', 'other.py'), rank: fc.nat(4), wrapped: fc.boolean() }),
  { minLength: 5, maxLength: 5 },
);

/** The text of each file, by path. */
export function write(program, style, layout = []) {
  const placed = program.map((definition, index) => ({ path: 'm.py', rank: 0, ...definition, ...layout[index] }));
  const files = {};
  for (const { path, name: title, mutable, body, wrapped } of placed.sort((a, b) => a.rank - b.rank)) {
    const statements = body.flatMap((statement) => statement.rows(style));
    const header = call(`def ${title}`, [mutable ? 'cart=[]' : 'cart=None'], style);
    const rows = [
      ...header.with(-1, `${header.at(-1)}:`),
      ...indented(wrapped ? ['with lock:', ...indented(statements, style)] : statements, style),
    ];
    files[path] = (files[path] ?? '') + rows.map((row) => row + style.comment + style.ending).join('') + style.ending;
  }
  return files;
}

export function bugCount(program) {
  return program.reduce((sum, { mutable, body }) => sum + Number(mutable) + body.filter(({ bug }) => bug).length, 0);
}
