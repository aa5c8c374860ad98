import { isCycle } from '../analysis/import-cycles.ts';
import { languageOf } from '../analysis/language.ts';
import type { FileSettings } from '../analysis/settings.ts';
import { blame, createMoveFilter, needsOldSide } from '../blame/blame.ts';
import type { FileChange, Finding, Side } from '../blame/types.ts';
import { isWhole } from '../git/blobs.ts';
import type { Snapshot } from '../git/snapshot.ts';
import { decode } from '../python/source/decode.ts';
import { SourceText } from '../python/source/text.ts';
import type { Analyzer, Task } from './analyzer.ts';
import type { CheckedFile } from './conclude.ts';
import { withOldSideCycles } from './cycles.ts';
import { type Edit, type Version, haveSameContent } from './edits.ts';
import type { Project } from './project.ts';

export function taskFor({ path, content }: Version, settings: FileSettings): Task {
  return { path, size: content.size, settings, read: () => content };
}

async function textOf({ path, content }: Version): Promise<SourceText | undefined> {
  const decoded = isWhole(content) ? await decode(content.bytes, languageOf(path, content.bytes)) : undefined;
  return decoded?.kind === 'text' ? new SourceText(decoded.text) : undefined;
}

/** Blames the findings of the checked files against one parent, analysing only the old sides that can matter. */
export class ParentBlame {
  readonly #project: Project;
  readonly #analyzer: Analyzer;
  readonly #checked: ReadonlyMap<string, CheckedFile>;
  readonly #edits: readonly Edit[];
  readonly #snapshot: Snapshot;
  readonly #before = new Map<Edit, Side>();
  readonly #after = new Map<Edit, Side>();

  constructor(
    project: Project,
    analyzer: Analyzer,
    files: readonly CheckedFile[],
    edits: readonly Edit[],
    snapshot: Snapshot,
  ) {
    this.#project = project;
    this.#analyzer = analyzer;
    this.#checked = new Map(files.map((file) => [file.path, file]));
    this.#edits = edits;
    this.#snapshot = snapshot;
  }

  async findings(): Promise<Finding[]> {
    const suspects = this.#edits.filter((edit) => {
      const file = this.#checkedSide(edit);
      return file !== undefined && needsOldSide(file.analysis);
    });
    await this.#analyze(suspects, {});
    await this.#addOldCycles(suspects);
    const changes = suspects.map((edit) => this.#changeOf(edit));
    const findings = blame(changes);

    const origins = await this.#possibleOrigins(new Set(suspects), changes, findings);
    if (origins.length === 0) return findings;
    // Code may have moved from a file for which its rule is off, or that the check leaves out.
    await this.#analyze(origins, Object.fromEntries(findings.map(({ code, severity }) => [code, severity])));
    const all = blame([...changes, ...origins.map((edit) => this.#changeOf(edit))]);
    return all.slice(0, findings.length);
  }

  /** Those that were analysed. */
  oldSides(): Side[] {
    return [...this.#before].flatMap(([edit, side]) => (side.analysis === this.#after.get(edit)?.analysis ? [] : side));
  }

  #checkedSide({ after }: Edit): CheckedFile | undefined {
    return after && this.#checked.get(after.path);
  }

  #changeOf(edit: Edit): FileChange {
    return { before: this.#before.get(edit), after: this.#after.get(edit), hunks: edit.hunks() };
  }

  async #addOldCycles(suspects: readonly Edit[]): Promise<void> {
    const edits = suspects.filter((edit) => edit.before && this.#checkedSide(edit)!.analysis.diagnostics.some(isCycle));
    const sides = edits.map((edit) => ({ ...this.#before.get(edit)!, settings: this.#checkedSide(edit)!.settings }));
    for (const [index, side] of (await withOldSideCycles(sides, this.#snapshot)).entries())
      this.#before.set(edits[index]!, side);
  }

  /** The other files that a finding may have moved out of. */
  async #possibleOrigins(
    blamed: ReadonlySet<Edit>,
    changes: readonly FileChange[],
    findings: readonly Finding[],
  ): Promise<Edit[]> {
    const mayBeOrigin = createMoveFilter(changes, findings);
    if (!mayBeOrigin) return [];
    const origins: Edit[] = [];
    for (const edit of this.#edits) {
      if (!edit.before || blamed.has(edit) || (edit.after && !edit.hunks().some(({ oldLines }) => oldLines > 0)))
        continue;
      const text = await textOf(edit.before);
      if (text && mayBeOrigin(text, edit.after ? edit.hunks() : 'deleted')) origins.push(edit);
    }
    return origins;
  }

  /** Both sides are analysed under the new name and its settings, so that a rename alone changes no finding. */
  async #analyze(edits: readonly Edit[], moreRules: FileSettings['rules']): Promise<void> {
    const tasks: (Task & { readonly keep: (side: Omit<Side, 'path'>) => void })[] = [];
    for (const edit of edits) {
      const { before, after } = edit;
      const { path } = after ?? before!;
      const checked = this.#checkedSide(edit);
      const own = checked?.settings ?? (await this.#project.settings.forFile(path));
      const settings = { ...own, rules: { ...moreRules, ...own.rules } };

      if (checked) this.#after.set(edit, checked);
      else if (after)
        tasks.push({ ...taskFor(after, settings), keep: (side) => this.#after.set(edit, { ...side, path }) });
      if (!before) continue;
      const keep = (side: Omit<Side, 'path'>): void => void this.#before.set(edit, { ...side, path: before.path });
      if (checked && haveSameContent(before, after!)) keep(checked);
      else tasks.push({ ...taskFor(before, settings), path, keep });
    }
    await this.#analyzer.run(tasks, ({ keep }, analyzed) => keep(analyzed));
  }
}
