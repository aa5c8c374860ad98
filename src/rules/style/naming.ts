import type { Identifier } from '../../python/ast.ts';
import { words } from '../../python/knowledge/words.ts';
import type { Context } from '../rule.ts';

/** Names that `unittest` and Django prescribe. */
const PRESCRIBED = words(`
  setUp tearDown setUpClass tearDownClass setUpModule tearDownModule asyncSetUp asyncTearDown setUpTestData
  failureException longMessage maxDiff
`);

export function breaksLowerCase(name: string): boolean {
  return /\p{Lu}/u.test(name) && !PRESCRIBED.has(name);
}

export function reportNotLowerCase(noun: string, { id, start, end }: Identifier, { report }: Context): void {
  report({
    at: { start, end },
    message: `the ${noun} \`${id}\` has capitals, which Python keeps for classes and constants`,
    help: `rename it to \`${id.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, '_').toLowerCase()}\``,
    subject: id,
  });
}
