import { lastingCommands } from './shell.ts';

const PYTHON = /^(?:python|pypy)[\d.]*(?:\.exe)?$/;
const SHELL = /^(?:ba|da|a|z)?sh$/;
/** Programs that run the rest of their command line, and pass on their environment and standard output. */
const LAUNCHER =
  /^(?:exec|env|nohup|nice|time|tini|dumb-init|gosu|su-exec|uv|poetry|pipenv|pdm|hatch|rye|pixi|conda|mamba|micromamba|xvfb-run|ddtrace-run|opentelemetry-instrument|newrelic-admin|.*entry-?point.*|wait-for.*)$/;
/** How deep `sh -c` may nest. */
const MOST_SHELLS = 4;
/** How many words of launchers and their options may stand before the interpreter. */
const MOST_WORDS = 64;

function programOf(word: string): string {
  return word.slice(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1);
}

/** The interpreter is given a script or a module, and no `-u` before it. */
function buffersOutput(args: readonly string[]): boolean {
  for (let index = 0; index < args.length; index++) {
    const word = args[index]!;
    // A variable in this place may well hold options.
    if (!word.startsWith('-')) return !/^\$.*(?:OPT|FLAG|ARG)/i.test(word);
    const [, flags = '', valued, value] = /^-([^-cmWX]*)([cmWX]?)(.*)$/.exec(word) ?? [];
    if (/[uiVh]/.test(flags) || word.startsWith('--')) return false;
    if (valued === 'm' || valued === 'c') return true;
    if (valued && !value) index++;
  }
  return false;
}

/** The index of the word through which the command starts a Python whose output is buffered. */
export function bufferedPythonIn(words: readonly string[], shells = 0): number | undefined {
  let isLaunched = false;
  for (const [index, word] of words.slice(0, MOST_WORDS).entries()) {
    const program = programOf(word);
    if (/^\w+=/.test(word)) continue;
    if (PYTHON.test(program)) return buffersOutput(words.slice(index + 1)) ? index : undefined;
    if (SHELL.test(program)) {
      const script = words.findIndex((each, at) => at > index && /^-[a-z]*c$/.test(each)) + 1;
      if (script === 0 && LAUNCHER.test(programOf(words[index + 1] ?? ''))) continue;
      const commands = script > 0 && shells < MOST_SHELLS ? lastingCommands(words[script] ?? '') : [];
      return commands.some((command) => bufferedPythonIn(command, shells + 1) !== undefined) ? script : undefined;
    }
    isLaunched ||= LAUNCHER.test(program);
    if (!isLaunched) break;
  }
  return undefined;
}
