export function figure(value, digits = 0) {
  return value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function printTable(title, rows) {
  const [header, ...body] = rows.map((cells) => `| ${cells.join(' | ')} |`);
  console.log([`\n### ${title}\n`, header, `|---|${'--:|'.repeat(rows[0].length - 1)}`, ...body].join('\n'));
}

export function printResults(title, results) {
  const rows = [...results].map(([name, { wall, cpu, megabytes, runs }]) => [
    name,
    ...[wall, cpu, megabytes, runs].map((value) => figure(value)),
  ]);
  printTable(title, [['Command', 'Time, ms', 'CPU, ms', 'Peak MB', 'Runs'], ...rows]);
}

/** A target has a `measure` of each back end, and one of `atMost` and `atLeast`. */
export function printTargets(targets, backEnds) {
  const rows = targets.map(({ name, measure, atMost, atLeast, digits = 1 }) => [
    name,
    atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`,
    ...backEnds.map(measure).map((value) => {
      const isMet = atMost === undefined ? value >= atLeast : value <= atMost;
      return `${figure(value, digits)}${isMet ? '' : ' (missed)'}`;
    }),
  ]);
  printTable('Targets', [['Measure', 'Target', ...backEnds], ...rows]);
}

/** Shows what the benchmark is doing, on a terminal only. Without a text, clears it. */
export function showProgress(text = '') {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
