// The standard library as modules. They import only each other, so all projects of a thread share them.
import type { PyClass } from './class.ts';
import { type ModuleHome, PyModule } from './module.ts';
import { standardModule } from './standard-library.ts';
import { type Type, UNKNOWN } from './types/value.ts';

const modules = new Map<string, Type | undefined>();

function homeOf(name: string, isPackage: boolean): ModuleHome {
  return {
    name: () => name,
    import({ level, module }) {
      const parents =
        level === 0 ? [] : name.split('.').slice(0, isPackage && level === 1 ? undefined : Number(isPackage) - level);
      return externalModule([...parents, module].filter(Boolean).join('.'));
    },
    submodule: (child) => loadStandard(`${name}.${child}`),
    previous: () => undefined,
    isEdited: () => false,
  };
}

function loadStandard(name: string): Type | undefined {
  if (!modules.has(name)) {
    const summary = standardModule(name);
    modules.set(
      name,
      summary && [{ kind: 'module', module: new PyModule(summary, homeOf(name, summary.isPackage), 'standard') }],
    );
  }
  return modules.get(name);
}

/** A module that is not the project's own: that of the standard library, or else only a name. */
export function externalModule(name: string): Type {
  // Its names mean what those of `typing` do, and it has more of them than the stub of any one version shows.
  if (name === 'typing_extensions') return loadStandard(name) ?? [{ kind: 'external', name: 'typing' }];
  return loadStandard(name) ?? [{ kind: 'external', name }];
}

export function standardType(module: string, name: string): Type {
  const [found] = externalModule(module);
  if (found?.kind === 'module') return found.module.attribute(name) ?? UNKNOWN;
  return [{ kind: 'external', name: `${module}.${name}` }];
}

export function standardClass(module: string, name: string): PyClass | undefined {
  const [found] = standardType(module, name);
  return found?.kind === 'class' ? found.class : undefined;
}
