import type { Alias, Identifier, Statement } from '../../ast.ts';
import { refuse } from '../fault.ts';
import { IMPORT } from '../grammar/forms.ts';
import type { Phrase, Reader } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';

function dottedName(phrase: Phrase, shape: Shape): Identifier {
  const id = shape.children.map((part) => phrase.identifier(part).id).join('.');
  return { start: phrase.start(shape), end: phrase.end(shape), id };
}

function alias(phrase: Phrase, shape: Shape, readName: (name: Shape) => Identifier): Alias {
  const { start, end } = phrase.span(shape);
  if (shape.type === 'wildcard_import') {
    return { kind: 'Alias', start, end, parent: null, name: { start, end, id: '*' }, asname: null };
  }
  const isRenamed = shape.type === 'aliased_import';
  const name = readName(isRenamed ? shape.children[0]! : shape);
  return {
    kind: 'Alias',
    start,
    end,
    parent: null,
    name,
    asname: isRenamed ? phrase.identifier(shape.children[1]!) : null,
  };
}

function importedName(phrase: Phrase, shape: Shape): Identifier {
  if (shape.first === shape.last) return phrase.identifier(shape);
  return refuse(phrase.span(shape), '`from … import` takes no dotted name', 'move the first parts before `import`');
}

/** `first` is the `import` or `from`, which follows the word `lazy` if `isLazy`. */
export function importStatement(reader: Reader, first: number, limit: number, isLazy: boolean): Statement {
  const { tokens } = reader;
  const { start, end } = tokens.span(isLazy ? first - 1 : first, limit - 1);
  if (tokens.kind(limit - 1) === Token.Comma) {
    refuse(tokens.span(limit - 1), 'an import without parentheses cannot end in a comma', 'remove the comma');
  }
  const phrase = reader.read(IMPORT, first - 1, limit);
  const { children } = phrase.shape;
  if (tokens.kind(first) === Token.Import) {
    const names = children.map((item) => alias(phrase, item, (name) => dottedName(phrase, name)));
    return { kind: 'Import', start, end, parent: null, isLazy, names };
  }
  let level = 0;
  for (let dot = first + 1; tokens.kind(dot) === Token.Dot || tokens.kind(dot) === Token.Ellipsis; dot++) {
    level += tokens.text(dot).length;
  }
  const path = level > 0 ? children[0]!.children[1] : children[0];
  const module = path ? dottedName(phrase, path).id : '';
  const names = children.slice(1).map((item) => alias(phrase, item, (name) => importedName(phrase, name)));
  return { kind: 'ImportFrom', start, end, parent: null, isLazy, module, level, names };
}
