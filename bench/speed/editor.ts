import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from 'vscode-languageserver/node';
import { FOOTGUN } from '../../test/support/repository.ts';
import { BENCH_ENV, median } from './measure.ts';

/** The time from an edit to the diagnostics that show it. */
export async function timeEdits(repository, [path, text], backEnd, edits) {
  const env = { ...BENCH_ENV, FOOTGUN_PARSER: backEnd };
  const server = spawn(process.execPath, [FOOTGUN, 'server'], {
    cwd: repository.path,
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const untilShown = (name) =>
    new Promise((resolve, reject) => {
      connection.onClose(() => reject(new Error('The server stopped')));
      connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
        if (diagnostics.some(({ message }) => message.includes(name))) resolve();
      });
    });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(repository.path).href,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});

  const uri = pathToFileURL(join(repository.path, path)).href;
  const times = [];
  for (let version = 0; version <= edits; version++) {
    const name = `planted_${version}_name`;
    const content = `${text}print(${name})\n`;
    const shown = untilShown(name);
    const start = performance.now();
    await (version === 0
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, version, languageId: 'python', text: content },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text: content }],
        }));
    await shown;
    times.push(performance.now() - start);
  }
  connection.dispose();
  server.kill();
  return { open: times[0], edit: median(times.slice(1)) };
}
