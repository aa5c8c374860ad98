import { check } from '../support/analysis.ts';

export const PYTHON_3 = { kernelspec: { display_name: 'Python 3', language: 'python', name: 'python3' } };

export const markdown = (source) => ({ cell_type: 'markdown', metadata: {}, source: [source] });

export function code(source, more = {}) {
  const lines = source ? source.split(/(?<=\n)/) : [];
  return { cell_type: 'code', execution_count: null, metadata: {}, outputs: [], source: lines, ...more };
}

/** A notebook's file, laid out as Jupyter saves it. A string stands for a code cell. */
export function notebook(cells, metadata = PYTHON_3) {
  const all = cells.map((cell) => (typeof cell === 'string' ? code(cell) : cell));
  return `${JSON.stringify({ cells: all, metadata, nbformat: 4, nbformat_minor: 4 }, null, 1)}\n`;
}

/** One `cell:line CODE` for each finding, with `?` after a warning. */
export async function found(cells, select = 'E999,F821,F401', metadata = undefined) {
  const { diagnostics, crashes } = await check(Buffer.from(notebook(cells, metadata)), select, 'a.ipynb');
  if (crashes.length > 0) throw new Error(crashes[0].detail);
  return diagnostics.map(
    ({ inCell, code: rule, severity }) => `${inCell.cell}:${inCell.line} ${rule}${severity === 'error' ? '' : '?'}`,
  );
}
