/** How a stretch of tokens is framed, so that the grammar reads it as a whole statement. */
export interface Form {
  /** One word each: they hold no space. `close` is given with the space before it. */
  readonly open: string;
  readonly close: string;
  /** How many levels below `module` the framed node lies. */
  readonly depth: number;
  /** A list of items, which are parsed one at a time: items repeat far more than whole lists do. */
  readonly isList: boolean;
}

function form(open: string, close: string, depth: number, isList = false): Form {
  return { open, close: ` ${close}`, depth, isList };
}

export const STATEMENT = form('', '', 1);
export const IMPORT = form('', '', 1);
export const TYPE_ALIAS = form('type', '', 1);
export const CONDITION = form('if', ':', 2);
export const FOR = form('for', ':', 1);
export const WITH = form('with', ':', 2);
export const EXCEPT = form('try:\nexcept', ':', 2);
export const DEF = form('def', ':', 1);
export const CLASS = form('class', ':', 1);
export const PARAMETERS = form('def\ta(', '):', 2, true);
export const ARGUMENTS = form('a(', ')', 3, true);
export const SUBSCRIPT = form('a[', ']', 2, true);
export const PARENTHESES = form('(', ')', 2, true);
export const BRACKETS = form('[', ']', 2, true);
export const BRACES = form('{', '}', 2, true);
