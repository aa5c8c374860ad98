import type { SourceText } from '../text/source-text.ts';
import type { Edit, Fix, Report } from '../rules/rule.ts';
import type { Directive, Listed } from './directives.ts';

const OTHER_PRAGMA =
  /#\s*(?:noqa|nosec|(?:type|pragma|pylint|pyright|mypy|ty|fmt|isort|ruff|flake8|footgun)\s*:)[^#]*/gi;
const WORD = /\p{L}/u;

function restOfComment(source: SourceText, { end, comment }: Directive): string {
  return source.text.slice(end, comment.end);
}

/** Removes the directive with its reason, and leaves any other comment on the line. */
function removal(source: SourceText, directive: Directive): Fix {
  const { start, end, comment, line, indent, codes } = directive;
  const reason = restOfComment(source, directive).split('#', 1)[0]!;
  let edit: Edit = { start, end: end + reason.length, text: '' };
  if (edit.end === comment.end) {
    const lineStart = source.lineStart(line);
    edit =
      start === comment.start && indent !== undefined
        ? { ...edit, start: lineStart, end: source.lineStart(line + 1) }
        : { ...edit, start: lineStart + source.text.slice(lineStart, start).trimEnd().length };
  }
  // One without codes may be there for another tool.
  return { title: 'Remove the `noqa`', safe: codes !== undefined && !WORD.test(reason), edits: [edit] };
}

function narrowing(source: SourceText, codes: readonly Listed[], unused: ReadonlySet<Listed>): Fix {
  const kept = codes.filter((listed) => !unused.has(listed)).map((listed) => source.slice(listed));
  const edit = { start: codes[0]!.start, end: codes.at(-1)!.end, text: kept.join(', ') };
  return { title: 'Remove the unused codes', safe: true, edits: [edit] };
}

/** RUF100. `unused` is those of its codes that silence nothing: none, if it has no codes. */
export function unusedReport(source: SourceText, directive: Directive, unused: readonly Listed[]): Report {
  const { start, end, codes } = directive;
  const names = unused.map(({ code }) => `\`${code}\``).join(', ');
  const partly = codes !== undefined && unused.length < codes.length;
  return {
    at: { start, end },
    message: codes ? `this \`noqa\` has no ${names} to silence` : 'this `noqa` silences nothing',
    help: `remove ${partly ? names : 'it'}, so that it cannot hide a later finding`,
    subject: names,
    fix: partly ? narrowing(source, codes, new Set(unused)) : removal(source, directive),
  };
}

/** FG001. */
export function unexplainedReport(source: SourceText, directive: Directive): Report | undefined {
  const at = { start: directive.start, end: directive.end };
  if (!directive.codes) {
    const message = 'this `noqa` has no code, so it also hides every later finding';
    return { at, message, help: 'name the rule and say why: `# noqa: F401 registers the plugin`' };
  }
  if (WORD.test(restOfComment(source, directive).replace(OTHER_PRAGMA, ''))) return undefined;
  return { at, message: 'this `noqa` gives no reason', help: 'say after the codes why the finding does not apply' };
}
