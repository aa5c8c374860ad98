// Writes the rule reference from the rule objects. With --check, it only tells whether the file is fresh.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { ruleAsMarkdown, sortedByCode } from '../src/report/rule-doc.ts';
import { RULES } from '../src/rules/index.ts';
import type { RuleDoc } from '../src/rules/rule.ts';

const REFERENCE = fileURLToPath(new URL('../docs/rules.md', import.meta.url));

function row({ code, name, level, summary, fix }: RuleDoc): string {
  const link = `[${code}](#${code.toLowerCase()}-${name})`;
  return `| ${link} | ${name} | ${level} | ${fix ? 'yes' : ''} | ${summary.replaceAll('|', '\\|')} |`;
}

async function reference(): Promise<string> {
  const rules = sortedByCode(RULES);
  const text = `<!-- Generated from the rule objects by \`npm run docs\`. Edit those, not this file. -->

# Rules

An error blocks a commit, and a warning blocks only with \`--strict\`. A rule that is off runs once it is
[selected](settings.md). \`footgun rules\` prints this table, and \`footgun rule CODE\` one entry.

| Code | Name | Default | Fix | Finds |
|---|---|---|---|---|
${rules.map(row).join('\n')}

${rules.map(ruleAsMarkdown).join('\n')}`;
  return format(text, { ...(await resolveConfig(REFERENCE)), parser: 'markdown' });
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const [path = REFERENCE] = positionals;
const wanted = await reference();
if (!values.check) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, wanted);
} else if (!existsSync(path) || readFileSync(path, 'utf8') !== wanted) {
  console.error(`${path} is out of date. Run \`npm run docs\`.`);
  process.exitCode = 1;
}
