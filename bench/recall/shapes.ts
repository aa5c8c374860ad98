// Tells from its tokens whether a hunk looks like the fix of a silent bug. Only a label says that it is one.
import { diffArrays } from 'diff';
import type { Hunk } from './history.ts';

const TOKEN = /#.*|"""|'''|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|[=!<>:+-]=|\S/g;

/** Comments are left out, and a string's prefix is a token of its own. */
export function tokensOf(lines: readonly string[]): string[] {
  return lines
    .flatMap((line) => line.match(TOKEN) ?? [])
    .filter((token) => !token.startsWith('#'))
    .map((token) => token.replaceAll("'", '"'));
}

interface Fix {
  /** Each run of changed tokens as `old→new`, with semicolons between the runs. */
  readonly edits: string;
  /** The tokens of each side, with spaces between them. */
  readonly before: string;
  readonly after: string;
  readonly hunk: Hunk;
}

function editsOf(before: string[], after: string[]): string {
  const runs = [{ removed: '', added: '' }];
  for (const { added, removed, value } of diffArrays(before, after)) {
    if (added || removed) runs[runs.length - 1][added ? 'added' : 'removed'] = value.join(' ');
    else runs.push({ removed: '', added: '' });
  }
  return runs.flatMap(({ removed, added }) => (removed || added ? `${removed}→${added}` : [])).join(';');
}

const only =
  (edit: string) =>
  ({ edits }: Fix): boolean =>
    new RegExp(`^(${edit})(;(${edit}))*$`).test(edits);
const swaps =
  (old: RegExp, replacement: RegExp) =>
  ({ before, after }: Fix): boolean =>
    old.test(before) && !old.test(after) && replacement.test(after) && !replacement.test(before);

/** How many more values than placeholders a call passes, roughly. */
function surplusOfValues(call: string): number {
  const placeholders = call.match(/%[-.\d]*[sdrfi]/g)?.length ?? 0;
  let rest = call.replaceAll(/"(?:\\.|[^"\\])*"/g, 'text').replace(/^[^(]*\(|(, )?\)$/g, '');
  for (let shorter = ''; (shorter = rest.replace(/[([{][^()[\]{}]*[)\]}]/, '')) !== rest;) rest = shorter;
  return (
    rest
      .split(',')
      .slice(1)
      .filter((value) => !value.includes('=')).length - placeholders
  );
}

const mendsValues =
  (callee: RegExp) =>
  ({ before, after }: Fix): boolean =>
    [before, after].every((call) => callee.test(call) && call.endsWith(')')) &&
    !/" (%|\. format) /.test(before) &&
    surplusOfValues(before) !== 0 &&
    surplusOfValues(after) === 0;

const SHAPES: Readonly<Record<string, (fix: Fix) => boolean>> = {
  await: (fix) => fix.edits.includes('await') && only(String.raw`→(\( )?await|→\)`)(fix),
  'f-prefix': (fix) => only('→f|r→(fr|rf)')(fix) && fix.before.includes('{'),
  'r-prefix': (fix) => only('→r')(fix) && /\\[abf0-9]/.test(fix.before),
  comma: (fix) => only('→,')(fix) && /^("[^"]*"( ,)? ?)+$|" "/.test(fix.before) && !fix.before.includes('"""'),
  tuple: (fix) =>
    (only(',→')(fix) && /^\s*[\w.[\]'"]+ = .*,$/.test(fix.hunk.removed.at(-1) ?? '')) ||
    (only('→,')(fix) && /in \( "[^"]*" \)/.test(fix.before)),
  call: (fix) => only(String.raw`→\( \)|→\) \(`)(fix) && !/^(@|class|raise) /.test(fix.before),
  return: only('→return'),
  raise: only('(return)?→raise'),
  assert: only('→assert'),
  'none-test': (fix) => /→is (not )?None/.test(fix.edits) && only('→is (not )?None|not→')(fix),
  'none-default': swaps(/ or /, / is (not )?None else /),
  'total-seconds': swaps(/\. seconds\b/, /\. total_seconds\b/),
  logging: mendsValues(/^[\w .()]*log[\w ()]* \. (debug|info|warn|warning|error|exception|critical) \( (f )?"/i),
  message: mendsValues(/^raise [\w .]+ \( "[^"]*(%[sdr]|\{\})/),
  'result-kept': (fix) =>
    /^→[\w .]+ =$/.test(fix.edits) && fix.after.startsWith(fix.edits.slice(1)) && /^\w+ \. .*\)$/.test(fix.before),
  assignment: only('(==|:)→='),
  identity: (fix) => only('is→==|is not→!=')(fix),
  grouping: (fix) =>
    /^→\(;→\)$/.test(fix.edits) &&
    fix.hunk.added.length === fix.hunk.removed.length &&
    / (or|%|:=|else) /.test(fix.before),
  'or-constant': swaps(/(==|!=|in) "[^"]*" or "[^"]*" (:|\)|or|and)/, / in [([{]| or \w/),
  affix: swaps(/\. [lr]?strip \( "[^"]{2,}" \)/, /remove(pre|suf)fix|\[ .*:|replace/),
  sleep: swaps(/\btime \. sleep\b/, /await asyncio \. sleep/),
  mock: swaps(/\. (called_(once|with)\w*|not_called) \(|\. assert_\w+$/, /\. assert_\w+ \(/),
  iterator: (fix) => /^→list \(;→\)$/.test(fix.edits) && /= (map|filter|zip) \(/.test(fix.before),
  'mutable-default': (fix) => fix.before.startsWith('def ') && only(String.raw`(\[ \]|\{ \})→None`)(fix),
};

export function shapeOf(hunk: Hunk): string | undefined {
  if (hunk.removed.length === 0 || hunk.added.length === 0) return undefined;
  const [before, after] = [tokensOf(hunk.removed), tokensOf(hunk.added)];
  if (Math.max(before.length, after.length) > 100 || Math.abs(before.length - after.length) > 12) return undefined;
  const fix = { edits: editsOf(before, after), before: before.join(' '), after: after.join(' '), hunk };
  return fix.edits ? Object.keys(SHAPES).find((name) => SHAPES[name](fix)) : undefined;
}
