// What FG502 adds to a commit in Django: the same staged edit, checked with and without the rule.
import { FOOTGUN, Repository } from '../../test/support/repository.ts';
import { race } from './measure.ts';
import { SOURCES } from './projects.ts';

const ROUNDS = 9;
const VIEWS = 'django/contrib/auth/views.py';
const EDITS = [
  ['a new function', VIEWS, 'def added():\n    pass'],
  ['an import of the standard library', VIEWS, 'import json'],
  ['an import of a small module', VIEWS, 'from django.utils.text import slugify'],
  ['an import of the ORM', VIEWS, 'from django.db.models import Q'],
  ['an import inside the ORM', 'django/db/models/query.py', 'from django.db.models.functions import Lower'],
];

const repository = Repository.create(Object.fromEntries(SOURCES.filter(([path]) => path.startsWith('django/'))));
const footgun = (name, ignored) => ({
  name,
  folder: repository,
  command: [process.execPath, FOOTGUN, '--ignore', ignored],
});

for (const [title, path, line] of EDITS) {
  repository.stage({ [path]: `${repository.read(path)}\n${line}\n` });
  const costs = race([footgun('without', 'F401,FG502'), footgun('with', 'F401')], ROUNDS);
  const ratio = (measure) => (costs.get('with')[measure] / costs.get('without')[measure]).toFixed(2);
  console.log(`${title}: ${ratio('wall')} times the wall time, ${ratio('cpu')} times the CPU time`);
  repository.git('reset', '-q', '--hard');
}
