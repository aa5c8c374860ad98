import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Connection, Diagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { UserError } from '../errors.ts';
import { DependantsPublisher } from './dependants.ts';
import { DocumentReport, fileDiagnostic } from './report.ts';
import { type OpenFile, realPath, Workspace } from './workspace.ts';

/** Long enough to read the rest of a burst of edits before checking any of them. */
const SETTLE_MS = 2;
/** Other files are checked once typing pauses. */
const PAUSE_MS = 300;
const BYTE_ORDER_MARK = /^\uFEFF/;

interface Tracked {
  /** The library updates it in place. */
  readonly document: TextDocument;
  readonly file: string;
  isDue: boolean;
  timer?: NodeJS.Timeout;
  stamp?: string;
  report?: DocumentReport | undefined;
}

/** Documents of other schemes are views, such as an old revision or a notebook's cell. */
function fileOf({ uri, languageId }: TextDocument): string | undefined {
  if (uri.startsWith('untitled:') && languageId === 'python')
    return join(realPath(process.cwd()), 'untitled-buffer.py');
  try {
    return realPath(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

function asOpenFile({ document, file }: Tracked): OpenFile {
  return { file, text: document.getText().replace(BYTE_ORDER_MARK, ''), isPython: document.languageId === 'python' };
}

/** Keeps each open document's diagnostics up to date, checking one at a time and only its latest text. */
export class Publisher {
  readonly #connection: Connection;
  readonly #workspace = new Workspace();
  readonly #tracked = new Map<string, Tracked>();
  readonly #dependants: DependantsPublisher;
  /** The URIs of the documents that have changed since the other files were checked. */
  readonly #edited = new Set<string>();
  #pause: NodeJS.Timeout | undefined;
  #queue: Promise<void> = Promise.resolve();

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#dependants = new DependantsPublisher(connection, this.#workspace);
  }

  changed(document: TextDocument): void {
    let tracked = this.#tracked.get(document.uri);
    if (tracked?.document !== document) {
      const file = fileOf(document);
      if (file === undefined) return;
      this.#tracked.set(document.uri, (tracked = { document, file, isDue: true }));
      this.#dependants.release(document.uri);
    }
    this.#schedule(tracked);
    this.#scheduleOthers(document.uri);
  }

  closed({ uri }: TextDocument): void {
    const tracked = this.#tracked.get(uri);
    if (!tracked) return;
    this.#tracked.delete(uri);
    this.#scheduleOthers(uri);
    void this.#enqueue(async () => {
      await this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  /** Something on disk is known to have changed, so every document is checked again. */
  diskChanged(): void {
    void this.#enqueue(async () => {
      this.#workspace.forgetSettings();
      this.#workspace.forgetDisk();
      for (const tracked of this.#tracked.values()) this.#schedule(tracked);
      this.#scheduleOthers();
    });
  }

  /** Checks again the documents whose settings or repository changed, with no word from the editor. */
  poll(): Promise<void> {
    return this.#enqueue(async () => {
      this.#workspace.forgetSettings();
      for (const tracked of this.#tracked.values()) {
        if (tracked.stamp === (await this.#stampOf(tracked))) continue;
        this.#schedule(tracked);
        this.#scheduleOthers();
      }
    });
  }

  /** The report on a document's present text. */
  async reportOn(uri: string): Promise<DocumentReport | undefined> {
    const tracked = this.#tracked.get(uri);
    if (tracked) await this.#enqueue(() => this.#check(tracked));
    return tracked?.report?.version === tracked?.document.version ? tracked?.report : undefined;
  }

  #schedule(tracked: Tracked): void {
    tracked.isDue = true;
    clearTimeout(tracked.timer);
    tracked.timer = setTimeout(() => void this.#enqueue(() => this.#check(tracked)), SETTLE_MS);
  }

  /** An edit may break or mend any other file, open or not. */
  #scheduleOthers(editedUri?: string): void {
    if (editedUri !== undefined) this.#edited.add(editedUri);
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      for (const [uri, tracked] of this.#tracked)
        if (this.#edited.size > Number(this.#edited.has(uri))) this.#schedule(tracked);
      this.#edited.clear();
      void this.#enqueue(() => this.#publishDependants());
    }, PAUSE_MS);
  }

  async #publishDependants(): Promise<void> {
    try {
      await this.#dependants.publish([...this.#tracked.values()].map(asOpenFile));
    } catch (error) {
      // The open documents show a fault of the settings or the repository.
      if (!(error instanceof UserError)) throw error;
    }
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(work).catch((error: unknown) => this.#log(error)));
  }

  #stampOf({ file }: Tracked): Promise<string> {
    return this.#workspace.stampOf(file).catch(String);
  }

  async #check(tracked: Tracked): Promise<void> {
    const { uri } = tracked.document;
    if (!tracked.isDue || this.#tracked.get(uri) !== tracked) return;
    tracked.stamp = await this.#stampOf(tracked);
    tracked.isDue = false;
    const { version } = tracked.document;
    const diagnostics = await this.#diagnose(tracked).catch((error: unknown) => [this.#explain(error)]);
    const isCurrent = tracked.document.version === version && this.#tracked.get(uri) === tracked;
    if (isCurrent) await this.#connection.sendDiagnostics({ uri, version, diagnostics });
  }

  async #diagnose(tracked: Tracked): Promise<Diagnostic[]> {
    const { uri, version } = tracked.document;
    const hasByteOrderMark = BYTE_ORDER_MARK.test(tracked.document.getText());
    tracked.report = undefined;
    const verdict = await this.#workspace.check(asOpenFile(tracked), [...this.#tracked.values()].map(asOpenFile));
    if (!verdict) return [];
    for (const { detail } of verdict.side.analysis.crashes) this.#log(detail);
    tracked.report = new DocumentReport({ uri, version, hasByteOrderMark }, verdict);
    return tracked.report.diagnostics();
  }

  #explain(error: unknown): Diagnostic {
    if (error instanceof UserError)
      return fileDiagnostic(`Not checked: ${error.message}\n${error.remedy ?? ''}`.trim());
    this.#log(error);
    return fileDiagnostic(`Not checked, because of a bug in Footgun: ${error}`);
  }

  #log(error: unknown): void {
    this.#connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }
}
