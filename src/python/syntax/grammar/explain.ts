import { refuse } from '../fault.ts';
import type { Tokens } from '../scan/tokens.ts';
import type { Form } from './forms.ts';

export function unexpected(tokens: Tokens, token: number): never {
  return refuse(tokens.span(token), 'Python cannot parse the code from here on', 'Correct the syntax');
}

export function explainRejection(tokens: Tokens, _form: Form, words: readonly number[]): never {
  return unexpected(tokens, words[1]!);
}
