// Writes the table of the standard library to standard output. Takes the folder of typeshed's stubs for it.
import { loadParser } from '../../src/python/syntax/parser.ts';
import additions from './additions.json' with { type: 'json' };
import { withAdditions } from './additions.ts';
import { packTable } from './pack.ts';
import { summarizeStubs } from './stubs.ts';

void loadParser().then((parser) => {
  const stubs = summarizeStubs(process.argv[2]!, parser);
  process.stdout.write(packTable(withAdditions(stubs, additions)));
});
