import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findDependants } from '../../src/project/dependants.ts';
import { Project } from '../../src/project/project.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';
import { parser } from '../support/analysis.ts';

const CORE = `import os
from enum import Enum


def run(task, retries=1):
    print(task)
    return 1


class Colour(Enum):
    RED = 1


class Base:
    def close(self):
        pass


class Store(Base):
    def __init__(self, path):
        self.path = path

    def get(self, key):
        self.hook(key)
        return key

    def hook(self, key, fresh=False):
        pass
`;
const STRANGER = 'import os\nfrom other import run\n\n\ndef f(x):\n    return x.get(x.path), x.close(), run()\n';
const FILES = {
  'app/__init__.py': 'from .core import *\n',
  'app/core.py': CORE,
  'app/renames.py': 'from app.core import run as go\n',
  'app/stores.py':
    'from app.core import Store\n\n\nclass Disk(Store):\n    def hook(self, key):\n        pass\n\n\ndef make():\n    return Disk("a")\n',
  'direct.py': 'from app.core import (  # (a)\n    run,\n)\n',
  'dotted.py': 'import app.core as engine\n\nengine.run(1)\n',
  'starred.py': 'import app\n\napp.run(1)\n',
  'aliased.py': 'from app.renames import go\n',
  'patched.py': 'patch("app.core.run")\n',
  'built.py': 'from app.stores import Disk\n\nDisk("a")\n',
  'indirect.py': 'from app.stores import make\n\nmake().get(make().path)\nmake().close()\n',
  'matched.py': 'from app import Colour\n\nmatch x:\n    case Colour.RED:\n        pass\n',
  'painted.py': 'from app import Colour\n\nx = Colour.RED\n',
  'pyproject.toml': '[project.scripts]\napp = "app.core:run"\n',
  'other.py': 'def run(): ...\n',
  ...Object.fromEntries([1, 2, 3, 4].map((index) => [`stranger${index}.py`, STRANGER])),
};

function dependantsOf(text) {
  const projectOf = (files, previous) =>
    new Project({ snapshot: memorySnapshot(new Map(files)), parser, src: ['', 'src'], previous });
  const after = Object.entries({ ...FILES, 'app/core.py': text }).filter(([, each]) => each !== null);
  const project = projectOf(after, projectOf(Object.entries(FILES)));
  return findDependants(project, [{ oldPath: 'app/core.py', path: text === null ? undefined : 'app/core.py' }]);
}

const UNSEEN = {
  'a body': ['print(task)', 'print(task, task)'],
  'a result of the same type': ['return 1', 'return 2'],
  'an optional parameter': ['retries=1', 'retries=2, wait=0'],
  'a new function': ['def run', 'def walk(): ...\n\n\ndef run'],
  'a new attribute': ['self.path = path', 'self.path = self.name = path'],
};
for (const [edit, [from, to]] of Object.entries(UNSEEN)) {
  test(`nothing is searched for after an edit to ${edit}`, () => {
    assert.deepEqual(dependantsOf(CORE.replace(from, to)), { paths: [], changedNames: [] });
  });
}

const USERS_OF_RUN = 'aliased.py app/renames.py direct.py dotted.py patched.py pyproject.toml starred.py';
const SEEN = {
  'a renamed function': ['def run', 'def walk', USERS_OF_RUN],
  'a function that became async': ['def run', 'async def run', USERS_OF_RUN],
  'a function that began to return None': ['return 1', 'return', USERS_OF_RUN],
  'a removed import': ['import os\n', '', ''],
  'a constructor': ['(self, path)', '(self, path, mode)', 'app/stores.py built.py indirect.py'],
  'a method with a common name': ['get(self, key)', 'get(self, key, default)', 'indirect.py'],
  'a removed attribute': ['self.path = path', 'self.file = path', 'indirect.py'],
  'a base class': ['Store(Base)', 'Store', 'app/stores.py built.py indirect.py'],
  'a new member of an enum': ['RED = 1', 'RED = 1\n    BLUE = 2', 'matched.py'],
  'a new argument for a hook': ['self.hook(key)', 'self.hook(key, fresh=True)', 'app/stores.py'],
};
for (const [edit, [from, to, expected]] of Object.entries(SEEN)) {
  test(`the dependants of ${edit}`, () => {
    assert.equal(dependantsOf(CORE.replace(from, to)).paths.join(' '), expected);
  });
}

test('the dependants of a removed module', () => {
  const expected = 'app/__init__.py app/renames.py app/stores.py direct.py dotted.py patched.py pyproject.toml';
  assert.equal(dependantsOf(null).paths.join(' '), expected);
});
