// The order matters: the predicates below test ranges.
export const enum Token {
  End,
  /** Stands for the logical line in which the scanner met a fault. */
  Fault,
  Newline,
  Indent,
  Dedent,

  Name,
  Number,
  /** `None`, `True` or `False`. */
  Constant,
  Ellipsis,
  String,
  /** The prefix and opening quotes of an f-string or t-string. */
  FStringOpen,
  OpenParen,
  OpenBracket,
  OpenBrace,

  Close,
  FStringClose,
  FStringText,
  FieldOpen,
  /** The `=` of `{x = }`, with the space after it. */
  FieldEquals,
  FieldConversion,
  FieldColon,
  FieldClose,

  Comma,
  Colon,
  Semicolon,
  Dot,
  Equals,
  AugmentedEquals,
  Walrus,
  Arrow,
  Star,
  DoubleStar,
  Slash,
  At,
  /** `%` or `//`. */
  Modulo,
  /** `+` or `-`. */
  Sign,
  Tilde,
  Shift,
  Ampersand,
  Caret,
  Bar,
  Comparison,

  And,
  As,
  Assert,
  Async,
  Await,
  Break,
  Class,
  Continue,
  Def,
  Del,
  Elif,
  Else,
  Except,
  Finally,
  For,
  From,
  Global,
  If,
  Import,
  In,
  Is,
  Lambda,
  Nonlocal,
  Not,
  Or,
  Pass,
  Raise,
  Return,
  Try,
  While,
  With,
  Yield,
}

/** A name, a literal or an opening bracket. */
export function startsAtom(kind: Token): boolean {
  return kind >= Token.Name && kind <= Token.OpenBrace;
}

export function isString(kind: Token): boolean {
  return kind === Token.String || kind === Token.FStringOpen;
}

export function isKeyword(kind: Token): boolean {
  return kind >= Token.And || kind === Token.Constant;
}

export const KEYWORDS: ReadonlyMap<string, Token> = new Map([
  ['None', Token.Constant],
  ['True', Token.Constant],
  ['False', Token.Constant],
  ['and', Token.And],
  ['as', Token.As],
  ['assert', Token.Assert],
  ['async', Token.Async],
  ['await', Token.Await],
  ['break', Token.Break],
  ['class', Token.Class],
  ['continue', Token.Continue],
  ['def', Token.Def],
  ['del', Token.Del],
  ['elif', Token.Elif],
  ['else', Token.Else],
  ['except', Token.Except],
  ['finally', Token.Finally],
  ['for', Token.For],
  ['from', Token.From],
  ['global', Token.Global],
  ['if', Token.If],
  ['import', Token.Import],
  ['in', Token.In],
  ['is', Token.Is],
  ['lambda', Token.Lambda],
  ['nonlocal', Token.Nonlocal],
  ['not', Token.Not],
  ['or', Token.Or],
  ['pass', Token.Pass],
  ['raise', Token.Raise],
  ['return', Token.Return],
  ['try', Token.Try],
  ['while', Token.While],
  ['with', Token.With],
  ['yield', Token.Yield],
]);

/** Every operator but the augmented assignments, which are the others that `OPERATOR` matches. */
export const OPERATORS: ReadonlyMap<string, Token> = new Map([
  [',', Token.Comma],
  [':', Token.Colon],
  [';', Token.Semicolon],
  ['.', Token.Dot],
  ['...', Token.Ellipsis],
  ['=', Token.Equals],
  [':=', Token.Walrus],
  ['->', Token.Arrow],
  ['*', Token.Star],
  ['**', Token.DoubleStar],
  ['/', Token.Slash],
  ['@', Token.At],
  ['%', Token.Modulo],
  ['//', Token.Modulo],
  ['+', Token.Sign],
  ['-', Token.Sign],
  ['~', Token.Tilde],
  ['<<', Token.Shift],
  ['>>', Token.Shift],
  ['&', Token.Ampersand],
  ['^', Token.Caret],
  ['|', Token.Bar],
  ['<', Token.Comparison],
  ['>', Token.Comparison],
  ['<=', Token.Comparison],
  ['>=', Token.Comparison],
  ['==', Token.Comparison],
  ['!=', Token.Comparison],
]);

export const OPERATOR = /->|\.\.\.|!=|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=?|[,;.~]/y;
