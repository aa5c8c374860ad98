import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { ErrorCodes } from 'vscode-languageserver/node';
import { Editor } from '../support/editor.ts';
import { Folder } from '../support/repository.ts';

test('requests are refused before initialize and after shutdown', async (context) => {
  const editor = new Editor(new Folder().path);
  context.after(() => editor.server.kill());
  const where = { textDocument: { uri: editor.uri('a.py') }, position: { line: 0, character: 0 } };
  const ask = (method) => editor.connection.sendRequest(method, where);
  await assert.rejects(ask('textDocument/hover'), { code: ErrorCodes.ServerNotInitialized });
  await editor.start();
  assert.equal(await ask('textDocument/hover'), null);
  await editor.connection.sendRequest('shutdown');
  for (const method of ['textDocument/hover', 'textDocument/codeAction', 'shutdown', 'initialize', 'unheard/of'])
    await assert.rejects(ask(method), { code: ErrorCodes.InvalidRequest });
  await editor.connection.sendNotification('exit');
  assert.deepEqual(await once(editor.server, 'exit'), [0, null]);
});
