import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openSession } from '../engine/session.ts';
import type { CheckRequest } from '../engine/request.ts';
import type { Options } from '../config/keys.ts';
import { lastToSet, type Layer } from '../config/profile.ts';
import type { ExplainedSettings } from '../config/resolver.ts';
import { specificity } from '../config/selection.ts';
import { hasGeneratedHeader } from '../config/waivers/generated-header.ts';
import { UserError } from '../errors.ts';
import { escapeText } from '../report/escape.ts';
import { RULES } from '../rules/index.ts';
import type { RuleDoc } from '../rules/rule.ts';
import { print } from './output.ts';

function columns(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]!.length));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join('  ')}`.trimEnd());
}

function originOf(layer: Layer | undefined): string {
  return layer?.origin ?? 'default';
}

function valueOrigin(key: keyof Options, { layers, waivers }: ExplainedSettings): string {
  const own = lastToSet(layers, key);
  const others = key === 'builtins' ? (waivers?.builtins ?? []) : [];
  return [...(own ? [own] : []), ...others].map(({ origin }) => origin).join(', ') || originOf(undefined);
}

function ruleRow(rule: RuleDoc, { settings, layers, ignoredBy, waivedIn }: ExplainedSettings): string[] {
  const names = (selectors: readonly string[] = []): boolean => specificity(selectors, rule) > 0;
  const level = settings.rules[rule.code];
  const ignore = level ? undefined : ignoredBy.find(({ selectors }) => names(selectors));
  const chooser = layers.findLast(
    ({ options }) => options.select !== undefined || names(options['extend-select']) || names(options.ignore),
  );
  const grader = level && layers.findLast(({ options }) => names(Object.keys(options.severity ?? {})));
  const notes = [
    ignore ? `per-file-ignores "${ignore.text}" in ${ignore.origin}` : (waivedIn?.get(rule.code) ?? originOf(chooser)),
    ...(grader ? [`severity from ${grader.origin}`] : []),
    ...(level && rule.fix && settings.unfixable.includes(rule.code) ? ['unfixable'] : []),
  ];
  return [rule.code, rule.name, level ?? 'off', notes.join('; ')];
}

/** Prints what applies to a file, and where each value comes from. */
export async function showSettings(request: CheckRequest, path: string): Promise<number> {
  const session = await openSession(request);
  const file = resolve(session.cwd, path);
  if (!existsSync(file)) throw new UserError(`--show-settings: ${path} does not exist`, 'Name a file or a folder.');
  const resolution = await session.settings.explain(statSync(file).isDirectory() ? join(file, '*') : file);
  const { settings, layers, excludedBy, waivers } = resolution;
  const isGenerated =
    !settings.checksGenerated && statSync(file).isFile() && hasGeneratedHeader(readFileSync(file, 'utf8'));
  const files = layers.slice(0, -1).map(({ origin }) => origin);
  const values: [keyof Options, unknown][] = [
    ['scope', settings.scope],
    ['strict', settings.strict],
    ['unsafe-fixes', settings.unsafeFixes],
    ['cross-file', settings.crossFile !== false],
    ['respect-waivers', waivers !== undefined],
    ['with', settings.tools ?? []],
    ['builtins', settings.builtins],
    ['required-keys', settings.requiredKeys],
    ['src', settings.src.map((folder) => folder || '.')],
  ];
  const lines = [
    `Settings for ${path}`,
    `Read from: ${files.toReversed().join(', which extends ') || 'no file'}`,
    `Excluded: ${excludedBy ? `yes, by "${excludedBy.text}" in ${excludedBy.origin}` : isGenerated ? 'yes, its header says that it is generated' : 'no'}`,
    '',
    'Values:',
    ...columns(values.map(([key, value]) => [`${key} = ${JSON.stringify(value)}`, valueOrigin(key, resolution)])),
    '',
    'Rules:',
    ...columns(
      RULES.toSorted((left, right) => (left.code < right.code ? -1 : 1)).map((rule) => ruleRow(rule, resolution)),
    ),
  ];
  if (session.settings.notices.length > 0)
    lines.push('', 'Notices:', ...columns(session.settings.notices.map((each) => [each])));
  await print(lines.map((line) => `${escapeText(line)}\n`).join(''));
  return 0;
}
