import { analyze } from '../../src/engine/analysis/analyze.ts';
import { SettingsResolver } from '../../src/config/resolver.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';

export const parser = await loadParser();

export function settingsFor(select, overrides = {}) {
  const root = process.cwd();
  const options = { root, cwd: root, isolated: true, overrides: { select: select.split(','), ...overrides } };
  return new SettingsResolver(options).forFile('a.py');
}

/** `brief` has one `line CODE` for each finding. */
export async function check(content, select, path = 'a.py') {
  const { source, analysis } = await analyze({ path, content, settings: await settingsFor(select) }, parser);
  return { ...analysis, source, brief: analysis.diagnostics.map(({ line, code }) => `${line} ${code}`) };
}
