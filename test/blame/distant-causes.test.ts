import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DistantCauses } from '../../src/blame/distant-causes.ts';
import { editsBetween } from '../../src/engine/changes/text-edits.ts';
import { headlineOf } from '../../src/report/wording.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';

const USERS = `LIMIT = 3


def create(name, email):
    return name, email


class User:
    def __init__(self, name):
        self.name = name

    def save(
        self,
        force,
    ):
        return force
`;

function causesAfter(files) {
  const [before, after] = [{ 'users.py': USERS }, files].map((each) => memorySnapshot(new Map(Object.entries(each))));
  const edits = editsBetween(before, after, [...new Set(['users.py', ...Object.keys(files)])]);
  return new DistantCauses(
    edits.map((edit) => ({
      ...edit,
      before: () => before.document(edit.oldPath ?? '')?.source,
      after: () => after.document(edit.path ?? '')?.source,
    })),
  );
}

const edited = (was, is) => ({ 'users.py': USERS.replace(was, is) });
const CREATE = /def create.*\n.*\n/;

for (const [files, name, expected] of [
  [edited('create', 'make'), 'create', 'users.py:4 renamed `create` to `make`'],
  [edited(/email/g, 'mail'), 'create', 'users.py:4 renamed `email` to `mail`'],
  [edited(/email/g, 'mail'), 'create.email', 'users.py:4 renamed `email` to `mail`'],
  [edited(/, email/g, ''), 'create', 'users.py:4 removed `email`'],
  [edited('email)', 'email, role)'), 'create', 'users.py:4 added the parameter `role`'],
  [edited('(name, email)', '(email, name)'), 'create', 'users.py:4 reordered the parameters of `create`'],
  [edited('(name, email)', '(email, name)'), 'create.email', 'users.py:4 reordered the parameters of `create`'],
  [edited('(name, email)', '(name, *, email)'), 'create', 'users.py:4 changed the signature of `create`'],
  [edited('        force,', '        hard,'), 'User.save', 'users.py:14 renamed `force` to `hard`'],
  [edited('self, name', 'self, name, age'), 'User', 'users.py:9 added the parameter `age`'],
  [edited('self.name', 'self.label'), 'User.name', 'users.py:10 renamed `name` to `label`'],
  [edited('class User', 'class Person'), 'User.save', 'users.py:8 renamed `User` to `Person`'],
  [edited('LIMIT', 'MOST'), 'LIMIT', 'users.py:1 renamed `LIMIT` to `MOST`'],
  [edited(CREATE, ''), 'create', 'users.py:4 removed `create`'],
  [edited(CREATE, 'SIZE = 1\n'), 'create', 'users.py:4 removed `create`'],
  [{ ...edited(CREATE, ''), 'new.py': CREATE.exec(USERS)[0] }, 'create', 'users.py:4 moved `create` to new.py'],
  [{}, '', 'users.py was deleted'],
  [{ 'people.py': USERS }, '', 'users.py was renamed to people.py'],
  [edited('return name, email', 'return None'), 'create', 'users.py:5 changed `create`'],
  [edited('return force', 'return None'), 'create', undefined],
]) {
  test(`${name || 'the module'}: ${expected ?? 'an edit beside it is no cause'}`, () => {
    const diagnostic = { message: '', dependsOn: { path: 'users.py', name } };
    const causes = causesAfter(files);
    assert.equal((causes.definitionEdit(diagnostic) ?? causes.innerEdit(diagnostic))?.message, expected);
  });
}

test('of several changed parameters, the cause is the one that the message names', () => {
  const message = '`create` no longer takes `email`';
  const causes = causesAfter(edited('(name, email)', '(login, mail)'));
  const cause = causes.definitionEdit({ message, dependsOn: { path: 'users.py', name: 'create' } });
  assert.equal(headlineOf({ message, cause }), '`create` no longer takes `email`; users.py:4 renamed it to `mail`');
});
