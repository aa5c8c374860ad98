// What a Dockerfile's final stage starts from, and what it runs.
import type { Dockerfile, Instruction } from './instructions.ts';
import { splitWords } from './shell.ts';

export interface ContainerCommand {
  readonly instruction: Instruction;
  /** The shell form reads as `sh -c TEXT`. */
  readonly words: readonly string[];
}

export interface Stage {
  /** The image at the root of the chain of stages. Undefined before any `FROM`. */
  readonly image: string | undefined;
  readonly parent?: Stage;
  /** What this stage's own `ENV` instructions set. */
  readonly variables: Map<string, string>;
  entrypoint?: ContainerCommand | undefined;
  command?: ContainerCommand | undefined;
}

function execForm(text: string): string[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) && value.every((word) => typeof word === 'string') ? value : undefined;
  } catch {
    // Docker hands whatever is not a JSON array to the shell.
    return undefined;
  }
}

function commandOf(instruction: Instruction): ContainerCommand {
  return { instruction, words: execForm(instruction.text) ?? ['sh', '-c', instruction.text] };
}

/** Reads `A=1 B=2`, and the old form `A 1`. */
function assignments([first = '', ...rest]: readonly string[]): [string, string][] {
  if (!first.includes('=')) return [[first, rest.join(' ')]];
  return [first, ...rest].map((word) => [word.split('=', 1)[0]!, word.slice(word.indexOf('=') + 1)]);
}

function expand(text: string, values: ReadonlyMap<string, string>): string {
  return text.replace(
    /\$\{(\w+)(?::?-([^${}]*))?\}|\$(\w+)/g,
    (whole, braced?: string, fallback?: string, bare?: string) => values.get(braced ?? bare!) || fallback || whole,
  );
}

export function finalStage({ instructions, escape }: Dockerfile): Stage {
  const named = new Map<string, Stage>();
  const globalArguments = new Map<string, string>();
  let stage: Stage = { image: undefined, variables: new Map() };
  for (const instruction of instructions) {
    const { keyword, text } = instruction;
    if (keyword === 'FROM') {
      const [base = '', , name] = splitWords(text, escape).filter((word) => !word.startsWith('--'));
      const image = expand(base, globalArguments);
      const parent = named.get(image.toLowerCase());
      stage = { image, ...parent, ...(parent && { parent }), variables: new Map() };
      if (name) named.set(name.toLowerCase(), stage);
    } else if (keyword === 'ENV' || (keyword === 'ARG' && stage.image === undefined)) {
      const values = keyword === 'ENV' ? stage.variables : globalArguments;
      for (const [name, value] of assignments(splitWords(text, escape))) values.set(name, value);
    } else if (keyword === 'CMD') {
      stage.command = commandOf(instruction);
    } else if (keyword === 'ENTRYPOINT') {
      stage.entrypoint = commandOf(instruction);
      // A new entry point drops the command that was inherited.
      if (stage.command === stage.parent?.command) stage.command = undefined;
    }
  }
  return stage;
}

export function variableOf(stage: Stage, name: string): string | undefined {
  let owner: Stage | undefined = stage;
  while (owner && !owner.variables.has(name)) owner = owner.parent;
  return owner?.variables.get(name);
}
