const HEADER_LENGTH = 4096;
/** The comments and the docstring that stand before any code. */
const HEADER = /^(?:\s*#.*|\s*[ru]?("""|''')[^]*?(?:\1|$))*/i;
const GENERATED = /(?<![a-z])(?:auto)?generated\b|\bcreated by:.*\bcompiler\b/i;
/** A clause of its own, so not one that the text quotes or goes on to qualify. */
const DO_NOT_EDIT =
  /(?:^|"""|'''|[#.,:;!*(=\]-]|please|and|so)[ \t]*(?:do not|don't|never) (?:(?:manually|directly|hand)[ -])?(?:edit|modify|change)(?: (?:it|this|(?:this|the) (?:file|module|class)|by hand|manually|directly))*[ \t]*(?:$|[.,:;!*)=#"'-])/im;
const EDITS_ARE_LOST =
  /\b(?:do not|don't) (?:edit|modify|make changes)\b|\b(?:should|must) not be (?:manually )?(?:edited|modified)\b|\b(?:changes|edits)\b[^.]*\bwill be[\s#]+(?:lost|overwritten)/i;

/** The file opens by saying that a program wrote it and that nobody should edit it. */
export function hasGeneratedHeader(text: string): boolean {
  const header = HEADER.exec(text.slice(0, HEADER_LENGTH))![0];
  if (!/generated|DO NOT|will be lost/i.test(header)) return false;
  if (
    /^[ \t#]*@generated\b/m.test(header) ||
    /^[ \t#*=!-]*DO NOT (?:EDIT|MODIFY)(?: THIS FILE)?[ \t\r#*=!.-]*$/m.test(header)
  )
    return true;
  if (!GENERATED.test(header)) return false;
  const comments = header.match(/^[ \t]*#.*/gm)?.join('\n') ?? '';
  return DO_NOT_EDIT.test(header) || (GENERATED.test(comments) && EDITS_ARE_LOST.test(comments));
}
