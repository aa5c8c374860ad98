// Asks the given interpreters what they have, adds what the table in dist/ lacks to additions.json, and writes the lists
// of names that python/ needs. Compile before and after. To start afresh, empty the lists of additions.json first.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Additions } from './additions.ts';
import { type Gap, type Probe, gapsOf } from './gaps.ts';
import { standardNamesSource } from './standard-names.ts';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function probe(python: string): Probe {
  return JSON.parse(execFileSync(python, ['-I', '-B', beside('probe.py')], { encoding: 'utf8', maxBuffer: Infinity }));
}

function merged(known: string | undefined, gaps: readonly Gap[]): string[] {
  return [...new Set([...(known?.match(/\S+/g) ?? []), ...gaps.map(({ word }) => word)])];
}

function byModule(known: Additions['names'], gaps: readonly Gap[], isSorted: boolean): Additions['names'] {
  const modules = [...new Set([...Object.keys(known), ...gaps.map(({ module }) => module)])].sort();
  return Object.fromEntries(
    modules.map((name) => {
      const words = merged(
        known[name],
        gaps.filter(({ module }) => module === name),
      );
      return [name, (isSorted ? words.sort() : words).join(' ')];
    }),
  );
}

const pythons = process.argv.slice(2);
if (pythons.length === 0) throw new Error('Name an interpreter of each supported version of Python');
const probes = pythons.map(probe);
const gaps = gapsOf(probes);
const gapsIn = (wanted: Gap['list']): Gap[] => gaps.filter(({ list }) => list === wanted);
const known: Additions = JSON.parse(readFileSync(beside('additions.json'), 'utf8'));
const additions: Additions = {
  modules: merged(known.modules, gapsIn('modules')).sort().join(' '),
  names: byModule(known.names, gapsIn('names'), true),
  exports: byModule(known.exports, gapsIn('exports'), true),
  // Parameters are added in the order of their signature.
  keywords: byModule(known.keywords, gapsIn('keywords'), false),
};
writeFileSync(beside('additions.json'), `${JSON.stringify(additions, undefined, 2)}\n`);
writeFileSync(beside('../../src/python/knowledge/standard-names.ts'), standardNamesSource(probes));
console.log(`The table lacked ${new Set(gaps.map(({ module, word }) => `${module} ${word}`)).size} entries`);
