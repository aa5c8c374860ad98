import type { Span } from '../../text/span.ts';
import type { SyntaxFault } from './parsed.ts';

/** Carries a file's one fault out of the lowering, from any depth. */
export class Refusal extends Error {
  readonly fault: SyntaxFault;

  constructor(fault: SyntaxFault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** What `lower` makes, or undefined if it refuses the code. */
export function unlessRefused<Result>(lower: () => Result): Result | undefined {
  try {
    return lower();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function syntaxFault(at: Span, message: string, help: string): SyntaxFault {
  return { start: at.start, end: at.end, message, help, overLimit: false };
}

export function limitFault(at: Span, message: string): SyntaxFault {
  const help = 'split the code into smaller parts, or put the file in `extend-exclude` if it is generated';
  return { start: at.start, end: at.end, message, help, overLimit: true };
}

export function refuse(at: Span, message: string, help: string): never {
  throw new Refusal(syntaxFault(at, message, help));
}
