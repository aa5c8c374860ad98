import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertScenario, blameFiles } from './support.ts';

const SCENARIOS = {
  'the last use of an import is removed': `
      import os  ← F401 caused: its last use was on the line removed at 4
    - save(os.sep)
      load()
    - save(os.name)
    - save(a.os, os=1)  # os
  `,
  'the last use was in an f-string': `
      import os  ← F401 caused: its last use was on the line removed at 2
    - save(f"{os.sep}")
    - save("os")
  `,
  'the last use was in __all__': `
      from shop import cart  ← F401 caused: its last use was on the line removed at 2
    - __all__ = ["cart"]
    + __all__ = []
  `,
  'a local of the same name is no use of the import': `
      import os  ← F401 caused: its last use was on the line removed at 2
    - save(os.sep)
    - def add(os):
    -     save(os)
  `,
  'the last use moves to another file': `
    @ a.py
      import os  ← F401 caused: its last use was on the line removed at 2
    - save(os.sep)
    @ - b.py
    + import os
    + save(os.sep)
  `,
  'an equal finding is mended in another file': `
    @ a.py
      import sys
    - import os
      save(sys)
    @ b.py
      import sys
      import os  ← F401 caused: its last use was on the line removed at 4
      save(sys)
    - save(os)
  `,
  'the last use of a variable is removed': `
      def add():
          total = load()  ← F841 caused: its last use was on the line removed at 3
    -     save(total)
      def drop():
    -     total = load()
    -     save(total)
    +     pass
  `,
  'a used import is removed': `
    - import os
      save(os.sep)  ← F821 caused: \`os\` was defined on the line removed at 1
  `,
  'a star import is removed': `
    - from shop import *
      save(cart)  ← F821 caused: a star import could supply the name on the line removed at 1
  `,
  'a rename misses one use': `
    - def add(item):
    -     save(item)
    + def add(entry):
    +     save(entry)
          send(item)  ← F821 caused: \`item\` was defined on the line removed at 1
  `,
  'an import is added above an equal one': `
    + import os
      import sys
      import os  ← F811 caused: it depends on the edited line 1
      save(os, sys)
  `,
  'the raise in a bare except is removed': `
      try:
          load()
      except:  ← E722 caused: it relied on the \`raise\` on the line removed at 5
          log()
    -     raise
  `,
  'the final return is removed': `
      def add():  ← RET503 caused: it relied on the \`return\` on the line removed at 4
          if ready:
              return 1
    -     return 2
      def drop():
    -     return 3
    +     pass
  `,
  'a comment that silenced the file is removed': `
    - # ruff: noqa: E711
      save(a == None)  ← E711 caused: a comment silenced this finding on the line removed at 1
    + load()
  `,
  'a comment that silenced a long import is removed': `
    - from shop import (  # noqa: F401
    + from shop import (
          cart,  ← F401 caused: a comment silenced this finding on the line removed at 1
      )
  `,
  'a check for None is removed': `
      def show(rows=None):
    -     if rows is None:
    -         return
          send(rows.first)  ← FG104 caused: it relied on the \`if\` on the line removed at 2
  `,
  'a value that may be None takes the place of an unrelated check': `
      import re
      def show(name):
    -     if name == "?":
    -         name = "x"
    +     name = re.match("a", name)
          send()
          send(name.upper())  ← FG104 caused: it depends on the edited line 3
  `,
  'a function that the finding depends on is edited': `
      def find(rows):  ← RET503 caused: it relied on the \`raise\` on the line removed at 4
          if rows:
              return rows
    -     raise KeyError
      def show():
    +     log()
          send(find(a).first)  ← FG104 caused: it depends on \`find\`, which lost line 4
  `,
  'an import that a function repeats loses its last use': `
      import sys  ← F401 caused: its last use was on the line removed at 2
    - send(sys.argv)
      def show():
          import sys  ← F811 caused: its last use was on the line removed at 2
          send(sys.path)
  `,
  'a syntax error shows on an untouched line': `
    - if ready:
          load()  ← E999 caused: the file lost line 1
  `,
  'a Dockerfile loses its setting': `
    @ Dockerfile
      FROM python:3.12
    - ENV PYTHONUNBUFFERED=1
      CMD ["python", "app.py"]  ← FG701 caused: the file lost line 2
  `,
  'an unused variable is still old when its other assignment goes': `
      def add():
          total = load()  ← F841 existing
    -     total = save()
  `,
};

for (const [name, scenario] of Object.entries(SCENARIOS)) test(name, () => assertScenario(scenario));

test('a cause quotes the removed line', async () => {
  const [{ cause }] = await blameFiles([{ before: 'import os\r\nsave(os.sep)\r\n', after: 'import os\r\n' }]);
  assert.deepEqual(cause.edit, { kind: 'removed', line: 2, text: 'save(os.sep)' });
});
