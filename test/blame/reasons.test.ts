import { describe, test } from 'node:test';
import { assertScenario } from './support.ts';

const SCENARIOS = {
  'plain edits': {
    'a new bug beside an old one': `
        def old(cart=[]):  ← B006 existing
            save(cart)
      + def new(cart={}):  ← B006 introduced
      +     save(cart)
    `,
    'a block deleted above an old finding': `
      - save(a)
      - save(b)
        save(a == None)  ← E711 existing
    `,
    'a new file': `
      @ - new.py
      + import os  ← F401 introduced
    `,
    'a parameter added to a header with an old finding': `
      - def add(cart=[]):
      + def add(cart=[], note=None):  ← B006 touched
            save(cart)
    `,
    'a second bug of the rule in the same statement': `
      - def add(cart=[]):
      + def add(tags=[], cart=[]):  ← B006 introduced  ← B006 touched
            save(cart)
    `,
    'a changed neighbour on another line of a long statement': `
        def add(
            cart=[],  ← B006 existing
      -     note=None,
      +     note="",
        ):
            save(cart)
    `,
    'a renamed function': `
      - def add(cart=[]):
      + def append(cart=[]):  ← B006 touched
            unused = load()  ← F841 existing
            save(cart == None)  ← E711 existing
    `,
    'a renamed class': `
      - class Cart:
      + class Basket:
            def add(self, cart=[]):  ← B006 existing
                save(cart)
    `,
    'a renamed variable': `
        def add():
      -     item = load()
      -     if item == None:
      +     entry = load()
      +     if entry == None:  ← E711 touched
                save()
    `,
    'a renamed parameter': `
      - def add(item, cart=[]):
      + def add(item, basket=[]):  ← B006 touched
            save(item)
    `,
    'a change of meaning that looks like formatting': `
      - save((a == None) + b * c)
      + save(((a == None) + b) * c)  ← E711 touched
      - save(a == None, (b))
      + save(a == None, (b,))  ← E711 touched
      - save(a == None, "x y")
      + save(a == None, "xy")  ← E711 touched
    `,
    'one bug replaced by an unrelated one of its rule': `
        def add():
      -     assert load(a, b) == None
      +     while rows.next != None: send()  ← E711 introduced
    `,
    'one undefined name replaced by another': `
      - save(frist)
      + save(secnd)  ← F821 introduced
    `,
    'one unused import replaced by another': `
      - from shop.cart import add
      + from shop.cart import drop  ← F401 introduced
    `,
    'the body of a try edited': `
        try:
      -     load()
      +     save()
        except:  ← E722 existing
            log()
    `,
    'a noqa comment removed': `
      - import os  # noqa: F401
      + import os  ← F401 introduced
    `,
  },

  twins: {
    'added above': `
      + save(a == None)  ← E711 introduced
      + load()
        save(a == None)  ← E711 existing
    `,
    'added below': `
        save(a == None)  ← E711 existing
      + save(a == None)  ← E711 introduced
    `,
    'in a copied function': `
      + def copy(cart=[]):  ← B006 introduced
      +     save(cart == None)  ← E711 introduced
        def add(cart=[]):  ← B006 existing
            save(cart == None)  ← E711 existing
    `,
    'in a function copied to another file': `
      @ a.py
        def add(cart=[]):  ← B006 existing
            save(cart)
      + load()
      @ - b.py
      + def add(cart=[]):  ← B006 introduced
      +     save(cart)
    `,
    'in a function that moved to two files': `
      @ a.py -
      - def add(cart=[]):
      -     save(cart)
      @ - b.py
      + def add(cart=[]):  ← B006 carried
      +     save(cart)
      @ - c.py
      + def add(cart=[]):  ← B006 introduced
      +     save(cart)
    `,
    'where the diff takes the added line for the old one': `
        try:
      -     load()
      +     send()
        except:  ← E722 introduced
            log()
      + try:
      +     load()
      + except:  ← E722 existing
      +     log()
    `,
    'added while the old one is re-indented': `
        def add():
      -     load()
      -     save(a == None)
      +     save(a == None)  ← E711 introduced
      +     with lock:
      +         load()
      +         save(a == None)  ← E711 carried
    `,
    'added while the old one is mended': `
        def add():
            try:
                load()
      -     except:
      +     except OSError:
                log()
      + def drop():
      +     try:
      +         save()
      +     except:  ← E722 introduced
      +         log()
    `,
    'added while the old one is deleted': `
      @ a.py
      - def add():
      -     try:
      -         load()
      -     except:
      -         log(a)
      @ b.py
      + def drop():
      +     try:
      +         save()
      +     except:  ← E722 introduced
      +         log(b)
    `,
    'added while the old one is suppressed': `
        def add():
      -     save(a == None)
      +     save(a == None)  # noqa: E711
        def drop():
            load()
      +     save(a == None)  ← E711 introduced
    `,
  },

  'carried code': {
    'wrapped in a with': `
        def add():
      -     try:
      -         load(a == None)
      -     except:
      -         log()
      +     with lock:
      +         try:
      +             load(a == None)  ← E711 carried
      +         except:  ← E722 carried
      +             log()
    `,
    'wrapped in a function': `
      - breakpoint()
      - if a == None:
      -     pass
      + def main():
      +     breakpoint()  ← T100 carried
      +     if a == None:  ← E711 carried
      +         pass
    `,
    'a header re-indented while its body is edited': `
      - if a == None:
      -     load()
      + with lock:
      +     if a == None:  ← E711 carried
      +         save()
    `,
    'moved within the file': `
      - def add(cart=[]):
      -     save(cart)
        def drop():
            load()
      + def add(cart=[]):  ← B006 carried
      +     save(cart)
    `,
    'moved to a new file from one that is clean now': `
      @ a.py
        load()
      - def add(cart=[]):
      -     try:
      -         save(cart)
      -     except:
      -         pass
      @ - b.py
      + def add(cart=[]):  ← B006 carried
      +     try:
      +         save(cart)
      +     except:  ← E722 carried
      +         pass
    `,
    'moved to another file and edited': `
      @ a.py -
      - def add(item, cart=[]):
      -     save(cart)
      -     send(a == None)
      @ b.py
        load()
      + def add(item, cart=[], note=None):  ← B006 touched
      +     save(cart)
      +     send(a == None)  ← E711 carried
    `,
    'extracted into a function': `
      + def helper():
      +     try:
      +         load()
      +     except:  ← E722 carried
      +         log()
        def add():
      -     try:
      -         load()
      -     except:
      -         log()
      +     helper()
    `,
    'a method moved to a base class': `
        class Base:
      -     pass
      +     def add(self, cart=[]):  ← B006 carried
      +         save(cart)
        class Cart(Base):
      -     def add(self, cart=[]):
      -         save(cart)
      +     pass
    `,
    'moved without the import that it needs': `
      @ a.py -
      - import os
      - def add(cart=[]):
      -     save(os.sep)
      @ - b.py
      + def add(cart=[]):  ← B006 carried
      +     save(os.sep)  ← F821 introduced
    `,
    'a renamed file with an edit': `
      @ old.py new.py
        import os  ← F401 existing
      + load()
    `,
    'line breaks, quotes, commas and parentheses': `
      - def add(cart=['a'], size=0XFF): return (cart == None)
      + def add(
      +     cart=["a"],  ← B006 carried
      +     size=0xFF,
      + ):
      +     return cart == None  ← E711 carried
    `,
    'joined strings, a prefix and a semicolon': `
      - load(); save(a is u'x' 'y', f'{b!r}' 'c')
      + load()
      + save(a is "xy", f"{b!r}c")  ← F632 carried
    `,
    'another comment': `
      - def add(cart=[]):  # old
      + def add(cart=[]):  # new  ← B006 carried
            save(cart)
    `,
    'else and if joined into elif': `
        if a:
            load()
      - else:
      -     if b == None:
      -         save()
      + elif b == None:  ← E711 carried
      +     save()
    `,
    'an invisible character in a re-indented comment and string': `
      - # a\u202e
      - save('b\u200b')
      + if ready:
      +     # a\u202e  ← PLE2502 carried
      +     save("b\u200b")  ← PLE2515 carried
    `,
  },

  imports: {
    'sorted, split and joined': `
      - import sys, os
      - from shop import b1
      - from shop import a1
      + import os  ← F401 carried
      + import sys  ← F401 carried
      + from shop import a1, b1  ← F401 carried  ← F401 carried
    `,
    'a name added beside an unused one': `
      - from shop import cart
      + from shop import cart, tax  ← F401 carried
      + save(tax)
    `,
    'a name removed beside an unused one': `
      - from shop import cart, tax
      - save(tax)
      + from shop import cart  ← F401 carried
    `,
    'a star import moved': `
      - from shop import *
        load()
      + from shop import *  ← F403 carried
    `,
  },

  'files that do not parse': {
    'a new syntax error': `
        import os
      + def (:  ← E999 introduced
    `,
    'an old syntax error': `
      + load()
        print "hello"  ← E999 existing
    `,
    'the first of two syntax errors mended': `
      - print "hello"
      + print("hello")
        print "again"  ← E999 existing
    `,
    'a mended file is blamed for its new lines alone': `
        import os  ← F401 existing
      - print "hello"
      - save(a==None)
      + print("hello")
      + save(a == None)  ← E711 carried
      + send(b == None)  ← E711 introduced
    `,
  },

  Dockerfiles: {
    'an edit above an old finding': `
      @ Dockerfile
        FROM python:3.12
      + RUN pip install .
        CMD ["python", "app.py"]  ← FG701 existing
    `,
    'a new command': `
      @ Dockerfile
        FROM python:3.12
      - CMD ["bash"]
      + CMD ["python", "app.py"]  ← FG701 introduced
    `,
    'an edited command': `
      @ Dockerfile
        FROM python:3.12
      - CMD ["python", "app.py"]
      + CMD ["python", "app.py", "--debug"]  ← FG701 touched
    `,
    'a command spread over lines': `
      @ Dockerfile
        FROM python:3.12
      - CMD ["python","app.py"]
      + CMD [ \\  ← FG701 carried
      +   "python", "app.py" ]
    `,
  },
};

for (const [group, scenarios] of Object.entries(SCENARIOS)) {
  describe(group, () => {
    for (const [name, scenario] of Object.entries(scenarios)) test(name, () => assertScenario(scenario));
  });
}
