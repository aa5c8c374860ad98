import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Connection } from 'vscode-languageserver';
import { DocumentReport } from './report.ts';
import type { OpenFile, Workspace } from './workspace.ts';

/** Shows what the uncommitted edits break in files that are not open. */
export class DependantsPublisher {
  readonly #connection: Connection;
  readonly #workspace: Workspace;
  /** The files that show a diagnostic now. */
  #uris = new Set<string>();

  constructor(connection: Connection, workspace: Workspace) {
    this.#connection = connection;
    this.#workspace = workspace;
  }

  /** An open document gets its own diagnostics. */
  release(uri: string): void {
    this.#uris.delete(uri);
  }

  async publish(open: readonly OpenFile[]): Promise<void> {
    const reports = (await this.#workspace.checkDependants(open)).flatMap((verdict) => {
      const file = join(verdict.root, verdict.side.path);
      if (open.some((each) => each.file === file)) return [];
      return new DocumentReport({ uri: pathToFileURL(file).href, version: 0, hasByteOrderMark: false }, verdict);
    });
    const stale = this.#uris;
    this.#uris = new Set(reports.map(({ uri }) => uri));
    for (const uri of stale) if (!this.#uris.has(uri)) await this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    for (const report of reports)
      await this.#connection.sendDiagnostics({ uri: report.uri, diagnostics: report.diagnostics() });
  }
}
