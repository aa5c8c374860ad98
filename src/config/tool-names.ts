/** The other tools that `with` can name. Nothing else is ever run. */
export const TOOL_NAMES = ['ruff', 'ruff-format', 'ty', 'mypy', 'pyright'] as const;

export type ToolName = (typeof TOOL_NAMES)[number];
