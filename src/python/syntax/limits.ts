/** CPython's own limits. */
export const MAX_BRACKET_DEPTH = 200;
export const MAX_INDENT_DEPTH = 99;

/** Operators, calls and attributes chained in one expression. */
export const MAX_CHAIN_LENGTH = 200_000;

/** What tree-sitter is given at once. Only an `import`, `del`, `with` or the like can reach it: lists go item by item. */
export const MAX_UNLISTED_WORDS = 500_000;
