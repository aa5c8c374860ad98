import { buildModel } from '../python/model/build.ts';
import type { Outline, PythonParser } from '../python/syntax/parsed.ts';
import { summarize } from './summary/summarize.ts';
import type { ModuleSummary } from './summary/summary.ts';

/** What a module's text says by itself, whatever project it stands in. */
export interface SummarizedOutline {
  readonly summary: ModuleSummary;
  readonly parseFunction: Outline['parseFunction'];
}

/** One for each side of a change. */
const VERSIONS_OF_A_FILE = 2;

/** The outlines of a repository's files. Both sides of a change share them, as do replayed commits and an editor's keys. */
export class Outlines {
  readonly #known = new Map<string, { readonly text: string; readonly outline: SummarizedOutline | undefined }[]>();

  /** The length of all the texts whose outlines it holds. */
  characters = 0;

  /** Undefined if the text does not parse. */
  of(path: string, text: string, parser: PythonParser): SummarizedOutline | undefined {
    const versions = this.#known.get(path) ?? [];
    const version = versions.find((each) => each.text === text) ?? { text, outline: summarized(path, text, parser) };
    const kept = [version, ...versions.filter((each) => each !== version)].slice(0, VERSIONS_OF_A_FILE);
    this.#known.set(path, kept);
    this.characters += lengthOf(kept) - lengthOf(versions);
    return version.outline;
  }
}

function lengthOf(versions: readonly { readonly text: string }[]): number {
  return versions.reduce((sum, { text }) => sum + text.length, 0);
}

function summarized(path: string, text: string, parser: PythonParser): SummarizedOutline | undefined {
  const outline = parser.parseOutline(text);
  if (!outline) return undefined;
  const model = buildModel({ ...outline, isStub: /\.pyi$/i.test(path), parser });
  return { summary: summarize(model, path), parseFunction: outline.parseFunction };
}
