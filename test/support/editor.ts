// A minimal editor, which talks to the compiled server over its standard input and output.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ENV, FOOTGUN } from './repository.ts';

const PATIENCE_MS = 60_000;
const SEVERITIES = [undefined, 'error', 'warning', 'information', 'hint'];

/** One `line CODE severity` for each diagnostic, with lines from 1. */
export function brief(diagnostics) {
  return diagnostics
    .toSorted((a, b) => a.range.start.line - b.range.start.line)
    .map(({ range, code = '-', severity }) => `${range.start.line + 1} ${code} ${SEVERITIES[severity]}`);
}

export class Editor {
  #published = new EventEmitter();
  #documents = new Map();
  #latest = new Map();
  /** What the server logged, and what it wrote to standard error. */
  log = '';

  constructor(folder, { args = [], env = {} } = {}) {
    this.folder = folder;
    this.server = spawn(process.execPath, [FOOTGUN, 'server', ...args], { cwd: folder, env: { ...ENV, ...env } });
    this.server.stderr.on('data', (chunk) => (this.log += chunk));
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification('window/logMessage', ({ message }) => (this.log += message));
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.#latest.set(params.uri, params);
      this.#published.emit(params.uri);
    });
    this.connection.listen();
  }

  async start(capabilities = {}) {
    const result = await this.connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
    await this.connection.sendNotification('initialized', {});
    return result;
  }

  /** Ends the session as the protocol prescribes, and gives the server's exit status. */
  async stop() {
    const exited = once(this.server, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    this.connection.dispose();
    return (await exited)[0];
  }

  uri(name) {
    return /^\w+:/.test(name) ? name : pathToFileURL(join(this.folder, name)).href;
  }

  text(name) {
    return this.#documents.get(name).getText();
  }

  /** Waits until the diagnostics of the document's present version are ones that `accept` takes. */
  async diagnostics(name, accept = () => true) {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for (;;) {
      const latest = this.#latest.get(this.uri(name));
      const isCurrent = latest && latest.version === this.#documents.get(name)?.version;
      if (isCurrent && accept(latest.diagnostics)) return latest.diagnostics;
      await once(this.#published, this.uri(name), { signal }).catch(() => {
        throw new Error(`No such diagnostics came. The last were ${JSON.stringify(latest)}. ${this.log}`);
      });
    }
  }

  open(name, text, languageId = 'python') {
    const uri = this.uri(name);
    this.#documents.set(name, TextDocument.create(uri, languageId, 1, text));
    this.connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return this;
  }

  /** Replaces a range, or with none the whole text. */
  edit(name, text, range = undefined) {
    const document = this.#documents.get(name);
    const contentChanges = [{ text, range }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
    return this;
  }

  apply(name, { edit }) {
    const edits = edit.changes?.[this.uri(name)] ?? edit.documentChanges[0].edits;
    return this.edit(name, TextDocument.applyEdits(this.#documents.get(name), edits));
  }

  notify(name, event) {
    if (event === 'didClose') this.#documents.delete(name);
    this.connection.sendNotification(`textDocument/${event}`, { textDocument: { uri: this.uri(name) } });
    return this;
  }

  request(name, method, params) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uri(name) }, ...params });
  }
}
