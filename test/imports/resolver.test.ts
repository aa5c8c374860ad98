import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ImportResolver } from '../../src/project/imports/resolver.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';

/** A file is a path, or a path and its text. */
function resolverOf(files, { src = ['', 'src'], ignored = [] } = {}) {
  const snapshot = memorySnapshot(new Map(files.map((file) => (Array.isArray(file) ? file : [file, '']))));
  return new ImportResolver(
    Object.assign(snapshot, { ignoresAny: (paths) => paths.some((path) => ignored.includes(path)) }),
    src,
  );
}

const APP = ['app/__init__.py', 'app/a.py', 'app/use.py'];
const under = (folder) => APP.map((path) => `${folder}/${path}`);
const pyproject = (text) => ['pyproject.toml', text];
const needs = (name) => pyproject(`[project]\ndependencies = ["${name}>=1"]\n`);

/** Title: files, importer, module, answer, options. */
const CASES = {
  'a flat layout': [APP, 'app/use.py', 'app.a', 'app/a.py'],
  'a module that is not there': [APP, 'app/use.py', 'app.b', 'missing'],
  'a child of a plain module': [APP, 'app/use.py', 'app.a.b', 'missing'],
  'a sibling without its prefix': [APP, 'app/use.py', 'a', 'external'],
  'a relative import': [APP, 'app/use.py', '.a', 'app/a.py'],
  'a relative import from above the root': [APP, 'app/use.py', '...a', 'missing'],
  'a repository that is a package': [['__init__.py', 'a.py'], 'a.py', '..b', 'unknown'],
  'a package beside a module of its name': [[...APP, 'app/a/__init__.py'], 'app/use.py', '.a', 'app/a/__init__.py'],
  'a module beside a folder of data': [[...APP, 'app/a/x.json'], 'app/use.py', '.a', 'app/a.py'],
  'a src layout': [under('src'), 'tests/test_a.py', 'app.a', 'src/app/a.py'],
  'Django in a subfolder': [['web/manage.py', ...under('web')], 'web/blog/views.py', 'app.b', 'missing'],
  'Django in a subfolder, from outside': [['web/manage.py', ...under('web')], 'tests/t.py', 'app.a', 'web/app/a.py'],
  'a monorepo': [['libs/x/pyproject.toml', ...under('libs/x/src')], 'apps/y/m.py', 'app.a', 'libs/x/src/app/a.py'],
  'two members with one package': [
    ['x/setup.py', 'y/setup.py', ...under('x'), ...under('y')],
    'm.py',
    'app',
    'unknown',
  ],
  'the own one of two such members': [['x/setup.py', ...under('x'), ...APP], 'x/app/use.py', 'app.a', 'x/app/a.py'],
  'an example project': [['examples/x/setup.py', ...under('examples/x')], 'm.py', 'app', 'external'],
  'a script beside its helper': [['bin/run.py', 'bin/helper.py'], 'bin/run.py', 'helper', 'bin/helper.py'],
  'a helper in two places': [['bin/helper.py', 'helper.py'], 'bin/run.py', 'helper', 'unknown'],
  'a helper of the tests': [['tests/helper.py'], 'tests/unit/test_a.py', 'helper', 'tests/helper.py'],
  'a script named like what it imports': [['bin/redis.py'], 'bin/redis.py', 'redis', 'external'],
  'a wrapper of its namesake': [[['x/redis.py', 'import redis\n']], 'x/cache.py', 'redis', 'external'],
  'a namesake in a namespace': [['x/redis.py', ['x/c.py', 'from x.y import z\n']], 'x/c.py', 'redis', 'external'],
  'a namesake of a dependency': [['tests/yaml/__init__.py', needs('PyYAML')], 'tests/t.py', 'yaml', 'external'],
  'a part of what may be a namesake': [['x/redis/__init__.py'], 'x/redis/a.py', 'redis.client', 'external'],
  'the standard library': [[...APP, 'app/json.py'], 'app/use.py', 'json', 'external'],
  'a module that may hide the standard library': [['json.py'], 'm.py', 'json', 'unknown'],
  'a folder named like the standard library': [['html/a.py'], 'm.py', 'html.parser', 'external'],
  'a namespace package': [['app/a.py'], 'app/use.py', 'app.a', 'app/a.py'],
  'the rest of a namespace': [['google/cloud/mine/a.py'], 'm.py', 'google.cloud.storage', 'external'],
  'a namespace across members': [
    ['x/pyproject.toml', 'x/src/acme/x.py', 'y/pyproject.toml', 'y/src/acme/y.py'],
    'x/src/acme/x.py',
    'acme.y',
    'y/src/acme/y.py',
  ],
  'a folder named like a group of dependencies': [
    ['docs/conf.py', pyproject('[dependency-groups]\ndev = [{ include-group = "docs" }]\n')],
    'm.py',
    'docs.conf',
    'docs/conf.py',
  ],
  'a folder named like a dependency': [['alembic/config.py', needs('alembic')], 'm.py', 'alembic.config', 'external'],
  'an extended path': [[['app/__init__.py', '__path__ = extend_path(__path__, __name__)']], 'm.py', 'app.b', 'unknown'],
  'a module set by hand': [[['app/__init__.py', 'sys.modules["app.b"] = x']], 'm.py', 'app.b', 'unknown'],
  'another module set by hand': [[['app/__init__.py', 'sys.modules["pdb"] = x']], 'm.py', 'app.b', 'missing'],
  'a path that is only passed on': [[['app/__init__.py', 'copy(__path__=__path__)']], 'm.py', 'app.b', 'missing'],
  'a path that is only read': [[['app/__init__.py', 'iter_modules(__path__)']], 'm.py', 'app.b', 'missing'],
  'a module that serves others': [[['six.py', 'sys.meta_path.append(x)']], 'm.py', 'six.moves', 'unknown'],
  'a part that a dependency installs': [[...APP, needs('app-extra')], 'app/use.py', 'app.extra', 'unknown'],
  'a stub alone': [[...APP, 'app/b.pyi'], 'app/use.py', 'app.b', 'unknown'],
  Cython: [[...APP, 'app/b.pyx'], 'app/use.py', 'app.b', 'unknown'],
  'a binary': [[...APP, 'app/b.cpython-312-darwin.so'], 'app/use.py', 'app.b', 'unknown'],
  'a template': [[...APP, 'app/b.py.example'], 'app/use.py', 'app.b', 'unknown'],
  'data of that name': [[...APP, 'app/b.json'], 'app/use.py', 'app.b', 'missing'],
  'the output of protoc': [APP, 'app/use.py', 'app.b_pb2', 'unknown'],
  'an extension': [[...APP, ['setup.py', 'Extension("app.b", ["c/x.c"])']], 'app/use.py', 'app.b', 'unknown'],
  'a written version': [[...APP, pyproject('tool.setuptools_scm.write_to = "app/b.py"')], 'm.py', 'app.b', 'unknown'],
  'an entry point': [[...APP, pyproject('project.scripts.b = "app.b:main"')], 'm.py', 'app.b', 'missing'],
  'an ignored module': [APP, 'app/use.py', 'app.b', 'unknown', { ignored: ['app/b.py'] }],
  'a pyproject.toml that does not parse': [[...APP, pyproject('[')], 'm.py', 'app.b', 'missing'],
  'the `src` setting': [[...APP, ...under('lib')], 'm.py', 'app.a', 'lib/app/a.py', { src: ['lib'] }],
};
for (const declaration of [
  'tool.setuptools.package-dir = { "" = "lib" }',
  'tool.setuptools.packages.find.where = ["lib"]',
  'tool.poetry.packages = [{ include = "app", from = "lib" }]',
  'tool.hatch.build.targets.wheel.packages = ["lib/app"]',
  'tool.pytest.ini_options.pythonpath = "./lib/"',
])
  CASES[declaration] = [[...under('lib'), pyproject(declaration)], 'tests/t.py', 'app.a', 'lib/app/a.py'];

for (const [title, [files, importer, written, answer, options]] of Object.entries(CASES)) {
  test(`${title}: ${answer}`, () => {
    const module = written.replace(/^\.+/, '');
    const found = resolverOf(files, options).resolve(importer, { level: written.length - module.length, module });
    assert.equal(found.path ?? found.kind, answer);
  });
}

test('a module is named from its root', () => {
  const resolver = resolverOf([...APP, ...under('web'), 'src/acme/x/__init__.py', 'app/data/y.py']);
  const paths = ['app/__init__.py', 'web/app/a.py', 'src/acme/x/__init__.py', 'app/data/y.py', 'tools/z.py'];
  assert.deepEqual(
    paths.map((path) => resolver.moduleName(path)),
    ['app', 'app.a', 'acme.x', 'app.data.y', 'tools.z'],
  );
});

test('dependencies are read from every usual place', () => {
  for (const file of [
    pyproject('dependency-groups.dev = ["python-Dateutil[x]"]'),
    pyproject('tool.poetry.group.dev.dependencies.dateutil = "*"'),
    ['requirements/dev.txt', '# note\ndateutil==2\n'],
    ['setup.py', 'setup(name="app", install_requires=["six==1", "dateutil>=2"], package_data={"app": []})'],
    ['setup.cfg', '[options]\npackages =\n  app\ninstall_requires =\n  dateutil\n[coverage:run]\nsource =\n  app\n'],
    ['setup.cfg', '[options.extras_require]\ndev = dateutil\n\n[mypy]\nfiles =\n  app\n'],
    ['Pipfile', '[packages]\ndateutil = "*"\n[scripts]\napp = "run"\n'],
  ]) {
    const { manifests } = resolverOf([file]);
    assert.ok(manifests.declaresDependency('app/a.py', 'dateutil'), file[1]);
    assert.ok(!manifests.declaresDependency('app/a.py', 'app'), file[1]);
  }
});

test('the oldest Python is the lower bound of the nearest project', () => {
  const oldest = (...files) => resolverOf(files).manifests.oldestPythonMinor('x/a.py');
  const requires = (range) => pyproject(`project.requires-python = "${range}"`);
  assert.equal(oldest(requires('<3.15, !=3.9.1, >=3.11'), ['.python-version', '3.14\n']), 11);
  assert.equal(oldest(requires('>=3.9'), ['x/.python-version', '3.14.1\n3.12\n']), 12);
  assert.equal(oldest(pyproject('tool.poetry.dependencies.python = "^3.10"')), 10);
  assert.equal(oldest(['setup.cfg', '[options]\npython_requires = >=3.8\n']), 8);
  assert.equal(oldest(requires('<3.14')), undefined);
});

test('a git submodule that is not checked out may hold anything', () => {
  const files = memorySnapshot(new Map([...APP, '.gitmodules', 'app/lib/gone'].map((path) => [path, ''])));
  const list = (folder) => (folder === 'app/lib' ? new Map() : files.list(folder));
  const resolver = new ImportResolver(Object.assign(memorySnapshot(new Map()), { list }), ['', 'src']);
  assert.equal(resolver.resolve('app/use.py', { level: 1, module: 'lib.b' }).kind, 'unknown');
});
