// The layers below project/ cannot read the table, so the few lists that they need are written out as source.
import { standardModuleNames } from '../../src/project/standard-library.ts';
import { standardClass } from '../../src/project/standard-modules.ts';
import type { Probe } from './gaps.ts';

const LINE = /\S.{0,115}(?= |$)/g;
/** No probe runs on Windows. */
const WINDOWS_BUILTINS = ['WindowsError'];
const NOT_SHIPPED = new Set(['_typeshed', 'typing_extensions', 'xxlimited']);

function wordList(names: readonly string[]): string {
  const lines = [...new Set(names)].sort().join(' ').match(LINE)!;
  return `words(\`\n${lines.map((line) => `  ${line}\n`).join('')}\`)`;
}

function derivations(builtins: readonly string[]): string[] {
  return builtins.flatMap((name) => {
    const found = standardClass('builtins', name);
    return (found?.name === name ? found.bases : []).flatMap((base) =>
      typeof base !== 'string' && base.class.module.name === 'builtins' ? `${base.class.name}:${name}` : [],
    );
  });
}

export function standardNamesSource(probes: readonly Probe[]): string {
  const builtins = [...probes.flatMap((probe) => probe.builtins), ...WINDOWS_BUILTINS];
  const modules = [...standardModuleNames(), ...probes.flatMap((probe) => Object.keys(probe.modules))];
  const isShipped = (name: string): boolean => !NOT_SHIPPED.has(name);
  return `// Written by scripts/typeshed/refresh.ts. Do not edit.
import { words } from './words.ts';

/** The builtins of every supported Python, on any platform, with those that \`site\` adds. */
export const BUILTINS = ${wordList(builtins)};

/** Each builtin class that derives from another, as \`base:class\`. */
export const BUILTIN_DERIVATIONS = ${wordList(derivations(builtins))};

/** The top-level modules of the standard library in any supported Python. */
export const STANDARD_MODULES = ${wordList(modules.map((name) => name.split('.')[0]!).filter(isShipped))};
`;
}
