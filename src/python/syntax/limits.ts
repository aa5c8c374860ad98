/** CPython's own limits. */
export const MAX_BRACKET_DEPTH = 200;
export const MAX_INDENT_DEPTH = 99;

/** Operators, calls and attributes chained in one expression. */
export const MAX_CHAIN_LENGTH = 200_000;
