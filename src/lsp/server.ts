import { setTimeout as sleep } from 'node:timers/promises';
import {
  type ClientCapabilities,
  CodeActionKind,
  createConnection,
  type InitializeResult,
  PositionEncodingKind,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import { codeActions } from './actions.ts';
import { hover } from './hover.ts';
import { Lifecycle } from './lifecycle.ts';
import { Publisher } from './publisher.ts';

/** Many editors watch no files for a server, and none reports a commit. */
const POLL_MS = 1000;

const INITIALIZED: InitializeResult = {
  serverInfo: { name: 'footgun', version: manifest.version },
  capabilities: {
    positionEncoding: PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    hoverProvider: true,
  },
};

/** Never returns: the process ends when the editor asks for that or goes away. */
export async function serve(): Promise<never> {
  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy: lifecycle });
  for (const event of ['end', 'close']) process.stdin.on(event, () => process.exit(lifecycle.isShutDown ? 0 : 1));
  const documents = new TextDocuments(TextDocument);
  const publisher = new Publisher(connection);
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return INITIALIZED;
  });
  documents.onDidChangeContent(({ document }) => publisher.changed(document));
  documents.onDidClose(({ document }) => publisher.closed(document));
  documents.onDidSave(() => publisher.diskChanged());
  connection.onDidChangeWatchedFiles(() => publisher.diskChanged());
  connection.onDidChangeConfiguration(() => publisher.diskChanged());
  connection.onHover(async ({ textDocument, position }) => {
    const report = await publisher.reportOn(textDocument.uri);
    return report ? hover(report, position, client) : null;
  });
  connection.onCodeAction(async (params) => {
    const report = await publisher.reportOn(params.textDocument.uri);
    return report ? codeActions(report, params, client) : [];
  });
  documents.listen(connection);
  connection.listen();

  for (;;) {
    await sleep(POLL_MS);
    if (lifecycle.isRunning) await publisher.poll();
  }
}
