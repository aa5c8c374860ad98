import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkChange } from '../support/changes.ts';

const PROJECT = {
  'app/__init__.py': '',
  'app/plain.py':
    'import re\nfrom dataclasses import dataclass\n\nWORD = re.compile("a")\n\n\n@dataclass\nclass Row: ...\n\n\ndef tidy(): ...\n',
  'app/models.py':
    'from django.db import models\n\n\nclass User(models.Model): ...\n\n\nclass Team(models.Model): ...\n',
  'app/routes.py': 'from app.web import site\n\n\n@site.get("/")\ndef index(): ...\n',
  'app/stop.py': 'import signal\n\nOLD = signal.signal(signal.SIGTERM, print)\n',
  'app/guard.py': 'import sys\n\nif sys.maxsize < 2**32:\n    raise ImportError\n\nSIZE = 8\n',
  'app/shim.py': 'import toolkit\n\n\ndef name():\n    return toolkit.NAME\n',
  'app/hub.py': 'import app.routes\n\n\ndef name(): ...\n',
  'app/fixtures.py': 'import pytest\n\n\n@pytest.fixture(autouse=True)\ndef offline(): ...\n\n\ndef tidy(): ...\n',
};

/** The text, whether the fix of its unused import is safe, and the file's path. */
const CASES = [
  ['import os.path\n', true],
  ['import readline\n', false],
  ['import numpy as np\n', true],
  ['from toolkit import Widget\n', true],
  ['from toolkit.admin import WidgetAdmin\n', false],
  ['from toolkit.seed import Seeder\n', false, 'app/management/commands/seed.py'],
  ['from app.plain import tidy\n', false, 'gunicorn.conf.py'],
  ['from app.plain import WORD as __version__\n', false],
  ['import pickle\nfrom app.plain import Row\n\npickle.loads(input())\n', false],
  ['import numpy as np\n\nprint(fit("y ~ np.log(x)"))\n', false],
  ['from math import pi\n\nprint(frame.query("a > @pi"))\n', false],
  ['import os\n\nprint("os.sep, or any os")\n', true],
  ['import os\nimport sys\n\nprint(sys._getframe().f_globals)\n', false],
  ['# %%\nimport os\n# %time os.sep\n', false],
  ['import toolkit\n', false],
  ['from mpl_toolkits.mplot3d import Axes3D\n', false],
  ['from app.plain import Row\n', true],
  ['from app.models import User\n', false],
  ['from app.models import Team, User\n\nprint(Team)\n', true],
  ['from app import routes\n', false],
  ['from app.hub import name\n', false],
  ['from app.stop import OLD\n', false],
  ['from app.guard import SIZE\n', false],
  ['from app.shim import name\n', false],
  ['import os  # wanted\n', false],
  ['# noinspection PyUnresolvedReferences\nimport os\n', false],
  ['import os\n\nprint(globals()[input()])\n', false],
  ['import os\n\n\ndef f(x):\n    return locals()\n', true],
  ['from app.fixtures import offline, tidy\n\n\ndef test_a():\n    tidy()\n', false, 'tests/test_a.py'],
  ['from app.plain import tidy\n\n\ndef test_a(): ...\n', true, 'tests/test_a.py'],
  ['from app.plain import WORD\n', false, 'app/config.py'],
];

for (const [text, isSafe, path = 'main.py'] of CASES) {
  test(`removing the import is ${isSafe ? 'safe' : 'unsafe'} in ${JSON.stringify(text)}`, async () => {
    const { findings } = await checkChange(PROJECT, { [path]: text }, { select: ['F401'] });
    assert.deepEqual(
      findings.map(({ fix }) => fix.safe),
      [isSafe],
    );
  });
}
