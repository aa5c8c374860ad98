/** Drops what a formatter may change, for text that has no syntax tree. */
export function withoutFormatting(text: string): string {
  return text.replace(/[\s'"(),\\]+/g, '');
}
