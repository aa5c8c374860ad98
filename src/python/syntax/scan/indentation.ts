import type { Span } from '../../../text/span.ts';
import { limitFault, syntaxFault } from '../fault.ts';
import { MAX_INDENT_DEPTH } from '../limits.ts';
import type { SyntaxFault } from '../parsed.ts';

function mixedTabs(at: Span): SyntaxFault {
  return syntaxFault(at, 'the indentation mixes tabs and spaces', 'indent the whole file with spaces');
}

/** The open blocks. Like CPython, it measures with tabs of 8 and of 1, and both must tell the same story. */
export class Indentation {
  private readonly columns: number[] = [0];
  private readonly lengths: number[] = [0];

  get depth(): number {
    return this.columns.length - 1;
  }

  /** Opens or closes blocks for a line whose first token is at `offset`. */
  moveTo(column: number, length: number, offset: number): SyntaxFault | undefined {
    const { columns, lengths } = this;
    let top = columns.length - 1;
    if (column > columns[top]!) {
      if (length <= lengths[top]!) return mixedTabs(firstCharacter(offset));
      if (top === MAX_INDENT_DEPTH) {
        return limitFault(firstCharacter(offset), `blocks nest more than ${MAX_INDENT_DEPTH} deep`);
      }
      columns.push(column);
      lengths.push(length);
      return undefined;
    }
    for (; column < columns[top]!; top--) {
      columns.pop();
      lengths.pop();
    }
    if (column !== columns[top]) {
      const message = 'this indentation matches no enclosing block';
      return syntaxFault(firstCharacter(offset), message, 'line it up with the block that it belongs to');
    }
    return length === lengths[top] ? undefined : mixedTabs(firstCharacter(offset));
  }
}

function firstCharacter(offset: number): Span {
  return { start: offset, end: offset + 1 };
}
