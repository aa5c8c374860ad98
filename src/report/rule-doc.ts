// A rule's documentation, for the terminal, the editor and the rule reference.
import type { Rule, RuleDoc } from '../rules/rule.ts';
import { escapeCharacter } from './escape.ts';
import type { Paint } from './style.ts';

const DEFAULTS = {
  error: 'An error by default: it blocks the commit.',
  warning: 'A warning by default: it blocks only with `--strict`.',
  off: 'Off by default: an error once it is selected.',
};

/** Some rules are about invisible characters, so their examples hold them. */
function visible(example: string): string {
  return example.trimEnd().replace(/[^\n -~]/gu, escapeCharacter);
}

function sections(rule: RuleDoc, heading: (title: string) => string, code: (text: string) => string): string[] {
  return [
    rule.summary,
    rule.explanation.trim(),
    ...(rule.before ? [`${heading('Before the change')}\n\n${code(visible(rule.before))}`] : []),
    `${heading('Bad')}\n\n${code(visible(rule.bad))}`,
    `${heading('Good')}\n\n${code(visible(rule.good))}`,
    ...(rule.fix ? [`${heading('Fix')} ${rule.fix.trim()}`] : []),
    rule.warns ? `${DEFAULTS[rule.level]} It only warns ${rule.warns.trim()}.` : DEFAULTS[rule.level],
  ];
}

export function ruleAsMarkdown(rule: Rule): string {
  const language = 'onDockerfile' in rule ? 'dockerfile' : 'python';
  const fenced = (text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;
  return `## ${rule.code} ${rule.name}\n\n${sections(rule, (title) => `**${title}:**`, fenced).join('\n\n')}\n`;
}

export function ruleAsText(rule: RuleDoc, paint: Paint): string {
  const heading = (title: string): string => paint('bold', `${title}:`);
  const indented = (text: string): string => text.replace(/^(?=.)/gm, '    ');
  return `${paint('bold', `${rule.code} ${rule.name}`)}\n\n${sections(rule, heading, indented).join('\n\n')}\n`;
}

export function sortedByCode<T extends RuleDoc>(rules: readonly T[]): T[] {
  return rules.toSorted((first, second) => (first.code < second.code ? -1 : 1));
}

/** The public shape of a rule. Fields may be added, never removed or redefined. */
export function ruleAsJson({ code, name, level, summary, explanation, bad, good, warns, fix }: RuleDoc): RuleDoc {
  return { code, name, level, summary, explanation, bad, good, ...(warns && { warns }), ...(fix && { fix }) };
}
