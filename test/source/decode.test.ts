import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MAX_FILE_BYTES, decode, encode } from '../../src/workspace/documents/decode.ts';
import { needsPython, runPython } from '../support/python.ts';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 12345\n`;

for (const [about, bytes, ending] of [
  ['an empty file', '', ''],
  ['UTF-8', '"caf\xC3\xA9"', '"café"'],
  ['a byte-order mark', '\xEF\xBB\xBF# coding: UTF_8\n"\xC3\xA9"', '"é"'],
  ['a declaration on line 1', '# -*- coding: latin-1 -*-\n"\xE9"', '"é"'],
  ['a declaration on line 2', '#!/usr/bin/python\r\n# vim: set fileencoding=Windows-1252 :\r\n"\x80"', '"€"'],
  ['a declaration after a lone CR', '\r#coding:koi8-r\r"\xC4\xC1"', '"да"'],
  ['the first of two declarations', '# coding: cp1251\n# coding: latin-1\n"\xE4"', '"д"'],
  ["Emacs's suffix", '# coding: iso-latin-1-unix\n"\xE9"', '"é"'],
  ['a second byte that is a backslash', '# coding: sjis\n"\x95\x5C"', '"表"'],
  ['a declaration below code, which is a comment', 'x = 1\n# coding: nonsense\n"\xC3\xA9"', '"é"'],
  ['a declaration on line 3, which is a comment', '\n\n# coding: nonsense\n"\xC3\xA9"', '"é"'],
  ['ASCII in an encoding that has no table', '# coding: johab\nx = 1', 'x = 1'],
]) {
  test(`reads and writes back ${about}`, async () => {
    const decoded = await decode(bytesOf(bytes));
    assert.ok(decoded.text.endsWith(ending) && !decoded.text.includes('\uFEFF'), decoded.text);
    assert.deepEqual(await encode(decoded.text, decoded), bytesOf(bytes));
  });
}

for (const [about, bytes, message] of [
  ['UTF-16', Buffer.from('\uFEFFx = 1\n', 'utf16le'), /UTF-16/],
  ['UTF-16 without its mark', Buffer.from('x = 1\n', 'utf16le').swap16(), /UTF-16/],
  ['UTF-32', bytesOf('\xFF\xFE\0\0x\0\0\0'), /UTF-32/],
  ['undeclared Latin-1', bytesOf('"\xEF\xBF\xBD"\r\n\r"caf\xE9"\n'), /line 3 is not valid UTF-8/],
  ['a character cut short', bytesOf('\n#\xEF\xBF'), /line 2 is not valid UTF-8/],
  ['a NUL byte', bytesOf('x = 1\ny = "\0"\n'), /line 2 holds a NUL/],
  ['an unknown codec', bytesOf('# coding: win1252\n'), /`win1252`, which is no encoding/],
  ['a declaration of UTF-16', bytesOf('# coding: utf-16\n'), /`utf-16`, which is no encoding/],
  ['a mark with another declaration', bytesOf('\xEF\xBB\xBF# coding: latin-1\n'), /mark, but declares `latin-1`/],
  ['bytes outside the declared encoding', bytesOf('# coding: ascii\n"\xE9"'), /line 2 is not valid `ascii`/],
  ['an encoding that has no table', bytesOf('# coding: iso2022_jp\n"\x1B$B$"\x1B(B"'), /cannot read .*iso2022_jp/],
  ['a file past the limit', Buffer.alloc(MAX_FILE_BYTES + 1, '\n'), /larger than 16 MiB/],
]) {
  test(`refuses ${about}`, async () => assert.match((await decode(bytes)).message, message));
}

test('knows a Git LFS pointer from code that quotes one', async () => {
  assert.equal((await decode(bytesOf(POINTER))).kind, 'lfs-pointer');
  assert.equal((await decode(bytesOf(`"""\n${POINTER}"""\n`))).kind, 'text');
});

test('a Dockerfile declares no encoding, and may hold any byte but NUL', async () => {
  const bytes = bytesOf('\xEF\xBB\xBF# coding: nonsense, caf\xE9\r\nFROM python\r\n');
  const decoded = await decode(bytes, 'dockerfile');
  assert.equal(decoded.text, '# coding: nonsense, café\r\nFROM python\r\n');
  assert.deepEqual(await encode(decoded.text, decoded), bytes);
});

test('every name that Python takes in a declaration is known, and gives its letters', needsPython(), async () => {
  const { stdout } = runPython(`
import encodings.aliases, json, pkgutil
files = {}
for name in [*encodings.aliases.aliases, *(module.name for module in pkgutil.iter_modules(encodings.__path__))]:
    try:
        source = b"# coding: %s\\nx = '%s'\\n" % (name.encode(), "éαก中".encode(name, "ignore"))
        compile(source, "", "exec")
        files[name] = source.hex(), source.decode(name.replace("_sig", ""))
    except (SyntaxError, LookupError, ValueError, TypeError):
        pass
print(json.dumps(files))`);
  let read = 0;
  for (const [name, [hex, text]] of Object.entries(JSON.parse(stdout))) {
    const decoded = await decode(Buffer.from(hex, 'hex'));
    if (decoded.kind !== 'text') assert.match(decoded.message, /Footgun cannot read/, name);
    else if (decoded.encoding !== 'ascii' && ++read) assert.equal(decoded.text, text, name);
  }
  assert.ok(read > 250, `${read} names`);
});

test('any bytes are refused with a remedy, or read and written back unchanged', async () => {
  const start = fc.constantFrom('', '\xEF\xBB\xBF', '# coding: latin-1\n', '#\n#coding=cp1252\r', '# coding: koi8-r\n');
  const property = fc.asyncProperty(start, fc.uint8Array({ maxLength: 6 }), async (head, tail) => {
    const bytes = Buffer.concat([bytesOf(head), tail]);
    const decoded = await decode(bytes);
    if (decoded.kind === 'text') assert.deepEqual(await encode(decoded.text, decoded), bytes);
    else assert.match(decoded.help, /^(?:save|declare|delete) /);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
