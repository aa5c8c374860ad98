// What the code shows of the text that an expression gives.
import { sole } from '../../project/types/value.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { heldValue } from '../../python/classes/classes.ts';
import type { Span } from '../../text/span.ts';
import type { Context, Dependency } from '../rule.ts';
import { parseBraceTemplate } from './brace-template.ts';
import { parsePercentTemplate } from './percent-template.ts';

export interface KnownText {
  /** `GAP` stands for each part that is known only at run time. */
  readonly text: string;
  /** The expressions that fill the gaps. */
  readonly gaps: readonly Expression[];
  /** Some of it comes from an attribute, which a subclass may replace. */
  readonly isReplaceable: boolean;
  /** The constant of another module that it comes from. */
  readonly dependsOn: Dependency | undefined;
}

const GAP = '\uFFFC';
const MAX_STEPS = 32;
/** A longer text is not read again at each of its uses. */
const MAX_LENGTH = 20_000;

/** A call of `gettext` or one of its usual aliases. A translation keeps the placeholders of its message. */
export function isTranslation({ func }: Call): boolean {
  return /^(?:_|N_|\w*gettext\w*)$/.test(lastName(func) ?? '');
}

/** The parser leaves `\N{BULLET}` as it is written, where its braces would pass for a field. */
function withoutNamedCharacters(text: string): string {
  return text.replace(/\\N\{[\w -]+\}/g, '\uFFFD');
}

/** The text of a constant that another module defines, or a class inherits. */
function distantText(node: Expression, { model, types }: Context): string | undefined {
  const name = lastName(node);
  if (!name || (name !== name.toUpperCase() && !model.qualifiedName(node))) return undefined;
  const literal = sole(types.of(node), 'instance')?.literal;
  return typeof literal === 'string' ? withoutNamedCharacters(literal) : undefined;
}

function definitionOf(node: Expression, { model, types }: Context): Dependency | undefined {
  const alias = node.kind === 'Name' ? model.reaching(node)?.[0]?.node : undefined;
  if (alias?.kind === 'Alias' && alias.parent?.kind === 'ImportFrom') {
    const path = sole(types.module.import(alias.parent), 'module')?.module.path;
    return path === undefined ? undefined : { path, name: alias.name.id };
  }
  if (node.kind !== 'Attribute') return undefined;
  const [holder] = types.of(node.value);
  const owner =
    holder?.kind === 'class' || holder?.kind === 'instance' ? holder.class.member(node.attr.id)?.owner : undefined;
  const path = holder?.kind === 'module' ? holder.module.path : owner?.module.path;
  return path === undefined
    ? undefined
    : { path, name: owner ? `${owner.summary.localName}.${node.attr.id}` : node.attr.id };
}

/** Undefined where nothing is known. */
export function knownText(root: Expression, context: Context): KnownText | undefined {
  const { model } = context;
  const gaps: Expression[] = [];
  let isReplaceable = false;
  let dependsOn: Dependency | undefined;
  let steps = 0;

  const gap = (node: Expression): string => {
    gaps.push(node);
    return GAP;
  };

  const filled = (node: Expression, template: string, slots: readonly Span[] | undefined): string => {
    if (!slots) return gap(node);
    let [text, at] = ['', 0];
    for (const { start, end } of slots) if (start >= at) [text, at] = [text + template.slice(at, start) + GAP, end];
    gap(node);
    return text + template.slice(at);
  };

  const read = (written: Expression): string => {
    if (++steps > MAX_STEPS) return gap(written);
    const node = heldValue(written, model);
    if (node.kind === 'Str') {
      const holder = model.resolve(written);
      isReplaceable ||= holder.kind === 'Attribute' && model.receiverClass(holder.value) !== undefined;
      return node.value.length > MAX_LENGTH ? gap(node) : withoutNamedCharacters(node.value);
    }
    if (node.kind === 'FString' && !node.isTemplate && node.parts.length <= MAX_STEPS)
      return node.parts
        .map((part) => (typeof part === 'string' ? withoutNamedCharacters(part) : read(part.value)))
        .join('');
    if (node.kind === 'BinOp' && node.op === '+') return read(node.left) + read(node.right);
    if (node.kind === 'BinOp' && node.op === '%') {
      const template = read(node.left);
      return filled(node, template, parsePercentTemplate(template)?.placeholders).replaceAll('%%', '%');
    }
    if (node.kind !== 'Call') {
      const distant = written.parent?.kind === 'FormattedValue' ? undefined : distantText(node, context);
      if (distant !== undefined) dependsOn ??= definitionOf(node, context);
      return distant ?? gap(node);
    }
    if (node.func.kind === 'Attribute' && node.func.attr.id === 'format') {
      const template = read(node.func.value);
      return filled(node, template, parseBraceTemplate(template)).replace(/([{}])\1/g, '$1');
    }
    const keepsText = isTranslation(node) || model.qualifiedName(node.func) === 'textwrap.dedent';
    return keepsText && node.args.length === 1 ? read(node.args[0]!) : gap(node);
  };

  const text = read(root);
  return gaps.length > 0 && text.replaceAll(GAP, '') === '' ? undefined : { text, gaps, isReplaceable, dependsOn };
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
}
