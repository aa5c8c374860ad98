import { dirname, join } from 'node:path';
import { isTable, type Table } from '../validate.ts';
import type { LinterSettings, PerFileWaiver } from './linter.ts';
import type { WaiverReader } from './reader.ts';

/** In the order in which flake8 looks at them. */
const INI_FILES: readonly string[] = ['setup.cfg', 'tox.ini', '.flake8'];
const CODE = /^[A-Z]+\d*$/;

/** Puts each option on one line, without comments and with `=`: the INI library knows no indented continuation. */
function unfolded(text: string): string {
  const lines: string[] = [];
  let optionIndent = Infinity;
  for (const raw of text.split('\n')) {
    const line = raw.replace(/(?:^|\s)[#;].*/, '');
    const indent = line.search(/\S/);
    if (indent < 0) continue;
    if (indent > optionIndent) lines[lines.length - 1] += ` ${line.trim()}`;
    else {
      optionIndent = line[indent] === '[' ? Infinity : indent;
      lines.push(line.trim().replace(/^([\w-]+)\s*[:=]/, (_, key: string) => `${key.toLowerCase()} =`));
    }
  }
  return lines.join('\n');
}

function wordsOf(value: unknown): string[] {
  const text = Array.isArray(value) ? value.join(' ') : value;
  return typeof text === 'string' ? text.split(/[\s,]+/).filter(Boolean) : [];
}

/** Reads `a.py, b/*.py: F401, E7 c.py: F403`. */
function perFileIgnores(reader: WaiverReader, path: string, value: unknown): PerFileWaiver[] {
  const entries: { names: string[]; selectors?: string[] }[] = [];
  for (const word of wordsOf(value)
    .join(' ')
    .match(/:|[^\s:]+/g) ?? []) {
    const entry = entries.at(-1);
    if (word === ':' && entry) entry.selectors ??= [];
    else if (entry?.selectors && CODE.test(word)) entry.selectors.push(word);
    else if (entry && !entry.selectors) entry.names.push(word);
    else entries.push({ names: [word] });
  }
  return entries.flatMap(({ names, selectors }) =>
    selectors
      ? names.map((name) => ({ ...reader.pattern(path, name, dirname(path)), selectors }))
      : (reader.fault(path, `\`per-file-ignores\` gives \`${names[0]}\` no codes`) ?? []),
  );
}

function settingsOf(reader: WaiverReader, path: string, section: Table): LinterSettings {
  const origin = reader.shown(path);
  const value = (key: string): unknown => section[key] ?? section[key.replaceAll('-', '_')];
  const extended = (key: string): string[] => [...wordsOf(value(key)), ...wordsOf(value(`extend-${key}`))];
  const names = wordsOf(value('builtins'));
  return {
    selections: [{ origin, select: extended('select'), ignore: extended('ignore') }],
    perFile: perFileIgnores(reader, path, value('per-file-ignores')),
    excludes: extended('exclude').map((text) => reader.pattern(path, text, dirname(path))),
    builtins: names.length > 0 ? { origin, names } : undefined,
  };
}

/** Undefined if the folder holds no settings of flake8's. Plugins read `[tool.flake8]` for it. */
export async function readFlake8(reader: WaiverReader, folder: string): Promise<LinterSettings | undefined> {
  for (const name of INI_FILES) {
    const path = join(folder, name);
    const text = reader.text(path) ?? '';
    if (!/^[ \t]*\[flake8\]/m.test(text)) {
      if (name === '.flake8' && /^[ \t]*[^\s#;]/m.test(text)) reader.fault(path, 'it has no `[flake8]` section');
      continue;
    }
    const { parse } = await import('ini');
    const section: unknown = parse(unfolded(text)).flake8;
    if (isTable(section)) return settingsOf(reader, path, section);
  }
  const path = join(folder, 'pyproject.toml');
  const text = reader.text(path) ?? '';
  const tools = /^\[tool\.flake8\]/m.test(text) ? (await reader.toml(path, text))?.tool : undefined;
  return isTable(tools) && isTable(tools.flake8) ? settingsOf(reader, path, tools.flake8) : undefined;
}
