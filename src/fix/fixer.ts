import type { Diagnostic } from '../blame/diagnostic.ts';
import { analyzeOne } from '../engine/analysis/analyzer.ts';
import type { Lint } from '../engine/tools/linters.ts';
import { withoutNeededComments } from '../engine/tools/needed-comments.ts';
import type { Settings } from '../config/resolver.ts';
import type { Span } from '../text/span.ts';
import type { Fix } from '../rules/rule.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import { compatible, overlapTest, Rewrite } from './edits.ts';
import { follow, type Analysed, type Draft, type Tracked } from './track.ts';

/** How often one file may be analysed again. It bounds both the passes and the search for a faulty fix. */
const MAX_TRIALS = 200;

/** These rules always run: no fix may leave a name undefined, or code that does not compile. */
const JUDGES = { F821: 'error', E999: 'error' } as const;

export interface FixRequest {
  readonly path: string;
  readonly text: string;
  readonly settings: Settings;
  /** The files around it. Without them, the text is analysed alone. */
  readonly snapshot?: LayeredSnapshot | undefined;
  /** Which of the text's findings the scope reports. Without it, all of them are fixed. */
  readonly isReported?: ((diagnostic: Diagnostic) => boolean) | undefined;
  /** Text that no fix may edit, in order. */
  readonly keepOut?: readonly Span[];
  /** Adds the findings of other tools, whose fixes are then applied and checked like any other. */
  readonly lint?: Lint | undefined;
  /** Names another file that the finding's fix would break, or this one if the fix would break hidden edits. */
  readonly neededBy?: ((diagnostic: Diagnostic) => Promise<string | undefined>) | undefined;
}

export interface FixOutcome {
  readonly text: string;
  /** The code of each finding that is gone, those that earlier fixes brought to light included. */
  readonly fixed: readonly string[];
  /** The reported findings of the given text that are gone. */
  readonly resolved: readonly Diagnostic[];
  /** Findings whose fix would break the file. */
  readonly refused: readonly Diagnostic[];
  /** Findings whose fix would break another file, and that file. */
  readonly withheld: ReadonlyMap<Diagnostic, string>;
  /** False if fixes were still being found at the limit. */
  readonly settled: boolean;
  /** False if the given text could not be checked in full, and so was left as it is. */
  readonly parses: boolean;
}

interface Trial extends Draft {
  readonly rewrite: Rewrite;
  readonly gone: readonly Tracked[];
}

export function mayApply(fix: Fix | undefined, { unsafeFixes }: Settings): fix is Fix {
  return fix !== undefined && (fix.safe || unsafeFixes);
}

function fixOf({ diagnostic }: Tracked): Fix {
  return diagnostic.fix!;
}

function addsFault(before: readonly Tracked[], after: readonly Tracked[]): boolean {
  const balance = new Map<string, number>();
  const count = (findings: readonly Tracked[], step: number): void => {
    for (const { diagnostic } of findings) {
      const key = `${diagnostic.code} ${diagnostic.subject}`;
      if (diagnostic.code in JUDGES) balance.set(key, (balance.get(key) ?? 0) + step);
    }
  };
  count(before, -1);
  count(after, 1);
  return [...balance.values()].some((added) => added > 0);
}

class Fixer {
  readonly #request: FixRequest;
  #trials = 0;

  constructor(request: FixRequest) {
    this.#request = request;
  }

  async run(): Promise<FixOutcome> {
    const { text, settings, isReported } = this.#request;
    const first = await this.#analyze(text);
    if (!first)
      return { text, fixed: [], resolved: [], refused: [], withheld: new Map(), settled: true, parses: false };
    const start = first.diagnostics.map((diagnostic) => ({
      diagnostic,
      origin: diagnostic,
      reported: isReported?.(diagnostic) ?? true,
    }));
    let draft: Draft = { source: first.source, findings: start };
    let keepOut = this.#request.keepOut ?? [];
    let gone: Tracked[] = [];
    for (;;) {
      const collides = overlapTest(keepOut);
      const offered = draft.findings.filter(
        ({ reported, diagnostic: { code, fix } }) =>
          reported && mayApply(fix, settings) && !settings.unfixable.includes(code) && !fix.edits.some(collides),
      );
      const withheld = await this.#withheld(offered);
      const wanted = offered.filter(({ diagnostic }) => !withheld.has(diagnostic));
      const trial = await this.#pass(draft, wanted);
      if (!trial) {
        const settled = this.#trials < MAX_TRIALS;
        return {
          text: draft.source.text,
          fixed: gone.map(({ diagnostic }) => diagnostic.code),
          resolved: gone.flatMap(({ origin }) => origin ?? []),
          refused: settled ? wanted.map(({ diagnostic }) => diagnostic) : [],
          withheld,
          settled,
          parses: true,
        };
      }
      gone = gone.concat(
        trial.gone.filter(
          ({ reported, diagnostic }) => reported && (diagnostic.tool || diagnostic.code in settings.rules),
        ),
      );
      keepOut = keepOut.map((span) => trial.rewrite.movedSpan(span));
      draft = trial;
    }
  }

  async #withheld(offered: readonly Tracked[]): Promise<Map<Diagnostic, string>> {
    const withheld = new Map<Diagnostic, string>();
    for (const { diagnostic } of offered) {
      const other = await this.#request.neededBy?.(diagnostic);
      if (other !== undefined) withheld.set(diagnostic, other);
    }
    return withheld;
  }

  /** Undefined if none of the fixes can be applied. */
  async #pass(draft: Draft, wanted: readonly Tracked[]): Promise<Trial | undefined> {
    let waiting = wanted;
    while (waiting.length > 0 && this.#trials < MAX_TRIALS) {
      const batch = new Set(compatible(waiting, fixOf, draft.source.text.length));
      const trial = await this.#applySound(draft, [...batch].map(fixOf));
      if (trial) return trial;
      waiting = waiting.filter((each) => !batch.has(each));
    }
    return undefined;
  }

  /** Applies all the fixes, or else finds by halving those that leave the file sound. */
  async #applySound(draft: Draft, fixes: readonly Fix[]): Promise<Trial | undefined> {
    let accepted: readonly Fix[] = [];
    let best: Trial | undefined;
    const groups = [fixes];
    for (let group = groups.pop(); group && this.#trials < MAX_TRIALS; group = groups.pop()) {
      const trial = await this.#attempt(draft, [...accepted, ...group]);
      if (trial) [accepted, best] = [[...accepted, ...group], trial];
      else if (group.length > 1) groups.push(group.slice(group.length >> 1), group.slice(0, group.length >> 1));
    }
    return best;
  }

  async #attempt(draft: Draft, fixes: readonly Fix[]): Promise<Trial | undefined> {
    this.#trials++;
    const { settings, isReported } = this.#request;
    const rewrite = new Rewrite(draft.source.text, fixes);
    const after = rewrite.text === draft.source.text ? undefined : await this.#analyze(rewrite.text);
    if (!after) return undefined;
    const { findings, gone } = follow(draft, rewrite, after, isReported ? settings.scope : 'files');
    return addsFault(draft.findings, findings) ? undefined : { source: after.source, findings, rewrite, gone };
  }

  /** Undefined unless every rule ran. */
  async #analyze(content: string): Promise<Analysed | undefined> {
    const { path, settings, snapshot, lint } = this.#request;
    const rules = { ...JUDGES, ...settings.rules };
    const { source, analysis } = await analyzeOne({ path, content, snapshot, settings: { ...settings, rules } });
    const sound = analysis.status === 'checked' && analysis.crashes.length === 0;
    if (!sound) return undefined;
    const diagnostics = lint
      ? await withoutNeededComments(await lint(path, { source, analysis }), { path, content, snapshot, settings })
      : analysis.diagnostics;
    return { source, diagnostics };
  }
}

/** Applies fixes until none is left. The result parses, and has no undefined name that the given text lacked. */
export function fixText(request: FixRequest): Promise<FixOutcome> {
  return new Fixer(request).run();
}
