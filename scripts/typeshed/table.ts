// Writes the table of the standard library to standard output. Takes the folder of typeshed's stubs for it.
import { loadParser } from '../../src/python/syntax/parser.ts';
import { packTable } from './pack.ts';
import { summarizeStubs } from './stubs.ts';

void loadParser().then((parser) => process.stdout.write(packTable(summarizeStubs(process.argv[2]!, parser))));
