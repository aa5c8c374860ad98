import yargs, { type InferredOptionTypes, type Options } from 'yargs';
import { UserError } from '../errors.ts';
import { nearest } from '../suggest.ts';
import { print } from './output.ts';

declare module 'yargs' {
  /** Part of yargs since 17.7, and missing from its type package. */
  interface Argv {
    usageConfiguration(configuration: { 'hide-types': boolean }): this;
  }
}

type OptionTable = Readonly<Record<string, Options>>;

export interface Command<T extends OptionTable> {
  /** As the user types it: `footgun filter`. */
  readonly name: string;
  /** The text above the options in `--help`. */
  readonly usage: string;
  /** A `string` option needs a value, and may be given once. An `array` option takes one value each time. */
  readonly options: T;
  /** How many arguments that are not options the command takes. By default, none. */
  readonly maxOperands?: number;
  /** The text below the options. */
  readonly epilogue?: string;
}

export interface ParsedArguments<T extends OptionTable> {
  readonly options: InferredOptionTypes<T>;
  /** Those after `--` too. */
  readonly operands: string[];
}

const HELP: Options = { type: 'boolean', alias: 'h', describe: 'Show this help' };
const HELP_WIDTH = 100;

function spelling(key: string): string {
  return key.length === 1 ? `-${key}` : `--${key}`;
}

function unknownOption(command: string, typed: string, known: readonly string[]): UserError {
  const key = typed.replace(/^-+|=.*/gs, '');
  const long = known.filter((name) => name.length > 1);
  const guess =
    long.find((name) => key.length > 2 && name.startsWith(key)) ??
    nearest(key, long) ??
    long.find((name) => name.endsWith(`-${key}`));
  return new UserError(
    `unknown option \`${typed.replace(/=.*/s, '')}\``,
    guess === undefined ? `See \`${command} --help\`` : `Did you mean \`--${guess}\`?`,
  );
}

/** Yargs lets these through, or words them with no near match. */
function validate(command: string, key: string, option: Options, value: unknown): void {
  const help = `See \`${command} --help\``;
  if (Array.isArray(value) && option.type !== 'array')
    throw new UserError(`\`${spelling(key)}\` is given more than once`, help);
  const choices = option.choices?.map(String);
  if (choices && typeof value === 'string' && !choices.includes(value)) {
    const guess = nearest(value, choices);
    throw new UserError(
      `\`${value}\` is no value of \`${spelling(key)}\``,
      `${guess === undefined ? '' : `Did you mean \`${guess}\`? `}The values are ${choices.join(', ')}`,
    );
  }
}

/** Parses a command's arguments, or throws a `UserError`. Gives nothing if it has printed the help instead. */
export async function parseArguments<const T extends OptionTable>(
  command: Command<T>,
  args: readonly string[],
): Promise<ParsedArguments<T> | undefined> {
  const table: OptionTable = {
    ...command.options,
    help: { ...HELP, group: Object.values(command.options).at(-1)?.group },
  };
  const parser = yargs([...args])
    .locale('en')
    .scriptName(command.name)
    .help(false)
    .version(false)
    .exitProcess(false)
    .parserConfiguration({
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'populate--': true,
      'short-option-groups': false,
    })
    .fail((message) => {
      const key = /^Not enough arguments following: (.*)/.exec(message)?.[1];
      if (key !== undefined) {
        throw new UserError(
          `\`${spelling(key)}\` needs a value`,
          `If the value starts with a dash, write \`${spelling(key)}=VALUE\``,
        );
      }
      if (!/^(?:Invalid values|Argument unexpected)/.test(message))
        throw new UserError(message, `See \`${command.name} --help\``);
    });
  for (const [key, option] of Object.entries(table)) {
    // Without `nargs`, a switch would take a following `true` or `false`, which may be a file's name.
    parser.option(
      key,
      option.type === 'boolean' ? { ...option, nargs: 0 } : { type: 'string', ...option, requiresArg: true },
    );
  }

  const { _: before, '--': after = [], $0: _script, ...values } = parser.parseSync();
  if (values.help) {
    parser.usage(command.usage).usageConfiguration({ 'hide-types': true });
    parser.wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH));
    if (command.epilogue) parser.epilogue(command.epilogue);
    await print(`${await parser.getHelp()}\n`);
    return undefined;
  }

  const known = Object.entries(table).flatMap(([key, { alias = [] }]) => [key, alias].flat());
  const flags = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).filter((arg) => /^-./.test(arg));
  for (const flag of flags) {
    const [, key = '', value] = /^--?([^=]*)(=.*)?$/s.exec(flag) ?? [];
    if (!known.includes(key)) throw unknownOption(command.name, flag, known);
    if (value !== undefined && table[key]?.type === 'boolean')
      throw new UserError(`\`${spelling(key)}\` takes no value`);
  }
  for (const [key, option] of Object.entries(table)) validate(command.name, key, option, values[key]);

  const operands = [before, after].flat().map(String);
  const extra = operands[command.maxOperands ?? 0];
  if (extra !== undefined) throw new UserError(`unexpected argument \`${extra}\``, `See \`${command.name} --help\``);
  return { options: values as InferredOptionTypes<T>, operands };
}
