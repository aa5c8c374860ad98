import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageOf } from './packages.js';
import { ROOT } from './paths.js';

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder)
    .sort()
    .find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && !license) throw new Error(`${name} states no licence`);
  const text = file ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim() : `Licence: ${license}`;
  return `${name} ${version}\n\n${text}\n`;
}

/** The licence of each package that one of these bundled files belongs to, and the `others`. */
export function licenceNotice(inputs, others) {
  const folders = inputs.flatMap((input) => packageOf(input)?.folder ?? []);
  const notices = new Set([...new Set(folders)].map((folder) => notice(join(ROOT, folder))));
  return ['Footgun includes code from these packages.\n', ...[...notices].sort(), ...others].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}
