const CODES = {
  bold: '1',
  error: '1;31',
  warning: '1;33',
  frame: '1;34',
  hint: '1;36',
  good: '1;32',
  removed: '31',
  added: '32',
};

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

export function painter(color: boolean | undefined): Paint {
  return (style, text) => (color && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}
