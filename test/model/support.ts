import assert from 'node:assert/strict';
import { buildModel } from '../../src/python/model/build.ts';
import { parser } from '../support/analysis.ts';

export function modelOf(text) {
  const { module, nodes, fault } = parser.parse(text);
  assert.equal(fault, undefined);
  return buildModel({ module, nodes, isStub: false, parser });
}

/** The last argument of each call to `see`. */
export function seenIn(model) {
  return model.nodes.flatMap((node) => (node.kind === 'Call' && node.func.id === 'see' ? node.args.at(-1) : []));
}
