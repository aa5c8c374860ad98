import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { summarize } from '../../src/project/summary/summarize.ts';
import type { ModuleSummary } from '../../src/project/summary/summary.ts';
import { buildModel } from '../../src/python/model/build.ts';
import type { PythonParser } from '../../src/python/syntax/parsed.ts';

function summarizeStub(text: string, path: string, parser: PythonParser): ModuleSummary {
  const parsed = parser.parse(text);
  if (!parsed.module) throw new Error(`typeshed's ${path} does not parse: ${parsed.fault.message}`);
  return summarize(buildModel({ module: parsed.module, nodes: parsed.nodes, isStub: true, parser }), path);
}

/** The summary of each stub in the folder, with all its version and platform branches, by the module's dotted name. */
export function summarizeStubs(folder: string, parser: PythonParser): Map<string, ModuleSummary> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.pyi'))
    .map((path) => path.replaceAll(sep, '/'));
  return new Map(
    paths.map((path) => [
      path.replace(/(?:\/__init__)?\.pyi$/, '').replaceAll('/', '.'),
      summarizeStub(readFileSync(join(folder, path), 'utf8'), path, parser),
    ]),
  );
}
