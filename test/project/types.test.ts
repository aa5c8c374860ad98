import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeType } from '../../src/project/types/value.ts';
import { parser } from '../support/analysis.ts';
import { openMain, projectWith } from './support.ts';

const FILES = {
  'shop/__init__.py': 'from .cart import *\nfrom .users import User as Customer\n',
  'shop/users.py': `
import sys
from typing import Generator, Generic, Optional, TypeVar

T = TypeVar("T")

class User:
    def __init__(self, name: str):
        self.name = name
        self.friend = None

    def befriend(self):
        self.friend = User("b")
        return self

    @property
    def initial(self):
        return self.name[0]

Stream = Generator[User, None, T]

def find(key) -> Optional["User"]: ...

def build(kind: type[T]) -> T: ...

class Late(Generic[T]):
    def __get__(self, instance, owner) -> T: ...

class Session:
    user: Late[User] = Late()

def stream() -> Stream[None]: ...

def give_up():
    sys.exit(1)

def require(key):
    user = find(key)
    if user is None:
        give_up()
    else:
        return user
`,
  'shop/cart.py': `
__all__ = ["Cart", "load"]

class Cart:
    items: dict[str, list[int]]

async def load():
    return Cart()

def hidden():
    return 1
`,
  'first.py': 'from second import B\nclass A(B): pass\n',
  'second.py': 'from first import A\nclass B(A): pass\n',
  'broken.py': 'def f(:\n',
};

function typeOf(expression) {
  const imports = 'import broken, datetime, first, re, shop, toolkit\nfrom shop import users';
  const project = projectWith({ ...FILES, 'main.py': `${imports}\nasync def main(value):\n    ${expression}\n` });
  return openMain(project, (model, types) => describeType(types.of(model.module.body.at(-1).body.at(-1).value)));
}

for (const [expression, expected] of [
  ['shop.Customer("a")', 'User'],
  ['shop.Customer("a").name', 'str'],
  ['shop.Customer("a").initial', 'str'],
  ['shop.Customer("a").befriend().friend', 'None | User'],
  ['users.find(1)', 'User | None'],
  ['users.find(1) or shop.Cart()', 'User | Cart'],
  ['user = users.find(1); assert user; user', 'User'],
  ['users.require(1)', 'User'],
  ['next(users.stream())', 'User'],
  ['users.build(shop.Cart)', 'Cart'],
  ['users.Session().user', 'User'],
  ['shop.load()', 'CoroutineType'],
  ['(await shop.load()).items.get("a")', 'list | None'],
  ['shop.Cart().items["a"][0]', 'int'],
  ['shop.hidden', 'unknown'],
  ['re.match(value, value)', 'Match | None'],
  ['datetime.datetime.now() - datetime.datetime.now()', 'timedelta'],
  ['open("a", "rb").read()', 'bytes'],
  ['open("a", value).read()', 'unknown'],
  ['a, b = divmod(value, 2); a', 'unknown'],
  ['toolkit.Widget()', 'unknown'],
  ['broken.f()', 'unknown'],
  ['first.A().anything', 'unknown'],
]) {
  test(`\`${expression}\` is ${expected}`, () => assert.equal(typeOf(expression), expected));
}

test("another module's body is parsed only when an answer depends on it", () => {
  const parsed = [];
  const watching = (real) => ({
    ...real,
    parseOutline(text) {
      const outline = real.parseOutline(text);
      const parseFunction = (start) => (
        parsed.push(/def (\w+)/.exec(text.slice(start))[1]),
        outline.parseFunction(start)
      );
      return { ...outline, parseFunction };
    },
  });
  const project = projectWith(
    { ...FILES, 'main.py': 'from shop.users import find\nfind(1)\nfind(1).name\n' },
    watching,
  );
  openMain(project, ({ module }, types) => {
    types.of(module.body[1].value);
    assert.deepEqual(parsed, []);
    types.of(module.body[2].value);
    assert.deepEqual(parsed, ['__init__']);
  });
});

test('a summary is plain data, and the same from the outline as from the whole file', () => {
  for (const text of [FILES['shop/users.py'], FILES['shop/cart.py']]) {
    const fromOutline = projectWith({ 'main.py': text }).moduleAt('main.py').summary;
    assert.deepEqual(structuredClone(fromOutline), fromOutline);
    const whole = projectWith({}).open('main.py', text, parser.parse(text), (_model, types) => types.module.summary);
    assert.deepEqual(whole, fromOutline);
  }
});
