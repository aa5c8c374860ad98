// A test for None shows that the author expects it, so a use on the path where the test found None is at fault.
import { mayBeNone } from '../../project/types/value.ts';
import type { Expression } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { perModel } from '../../python/model/per-model.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import type { Context } from '../rule.ts';
import type { LocatedCause } from './none-across-files.ts';
import { FrameCache } from '../../python/flow/frame-cache.ts';

/** The name or attribute that a test is about, and the truth that leaves it None. */
function subjectOf(test: Expression): { value: Expression; truth: boolean } | undefined {
  if (test.kind === 'Attribute') return { value: test, truth: false };
  if (test.kind !== 'Compare' || test.operands.length > 2 || !isNone(test.operands[1])) return undefined;
  const value = test.operands[0]!;
  const { op } = test.operators[0]!;
  const isPlain = (value.kind === 'Name' || value.kind === 'Attribute') && (op === 'is' || op === 'is not');
  return isPlain ? { value, truth: op === 'is' } : undefined;
}

const testedKeys = perModel(() => new FrameCache<ReadonlySet<string | undefined>>());

/** A quick test, which spares most functions an analysis. */
export function isTestedForNone(read: Expression, { model }: Context): boolean {
  const { frame } = model.scopeOf(read);
  let keys = testedKeys(model).get(frame);
  if (!keys) {
    const subjects = model
      .graphOf(frame)
      .blocks.flatMap(({ entry }) => (entry?.kind === 'outcome' && subjectOf(entry.test)) || []);
    testedKeys(model).keep(frame, (keys = new Set(subjects.flatMap(({ value }) => keyOf(value) ?? []))));
  }
  return keys.size > 0 && keys.has(keyOf(read));
}

/** The value that is None, or is false and can be None, where the test has this truth. */
export function foundNone(
  test: Expression,
  truth: boolean,
  { types }: Context,
): readonly [Expression, LocatedCause] | undefined {
  const subject = subjectOf(test);
  if (subject?.truth !== truth || test.parent?.kind === 'Assert') return undefined;
  if (subject.value === test && !mayBeNone(types.of(test))) return undefined;
  return [subject.value, { kind: 'tested', origin: undefined, when: 'on one outcome of the test above', site: test }];
}
