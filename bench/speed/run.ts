// Times Footgun beside its peers, and prints Markdown. Usage: npm run -s bench -- [WORK...]
import { availableParallelism, cpus } from 'node:os';
import { BACK_ENDS } from './contenders.ts';
import { PEERS } from './measure.ts';
import { PACKAGES } from './projects.ts';
import { printTargets } from './tables.ts';
import { WORKS } from './works.ts';

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORKS);
if (!asked.every((name) => Object.hasOwn(WORKS, name))) {
  throw new Error(`Choose from: ${Object.keys(WORKS).join(', ')}`);
}
console.log(
  `- Machine: ${availableParallelism()} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.version}`,
);
console.log(`- Peers: ${PEERS.join(', ')}\n- Code: ${PACKAGES.join(', ')}`);
const targets = [];
for (const name of asked) targets.push(...(await WORKS[name]()));
printTargets(targets, BACK_ENDS);
