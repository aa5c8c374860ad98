import type { Rule } from '../rule.ts';
import { assertRaisesException } from './assert-raises-exception.ts';
import { bareExcept } from './bare-except.ts';
import { blindExcept } from './blind-except.ts';
import { errorInsteadOfException } from './error-instead-of-exception.ts';
import { jumpStatementInFinally } from './jump-statement-in-finally.ts';
import { tryExceptContinue } from './try-except-continue.ts';
import { tryExceptPass } from './try-except-pass.ts';
import { unraisedException } from './unraised-exception.ts';

export const EXCEPTION_RULES: readonly Rule[] = [
  assertRaisesException,
  bareExcept,
  blindExcept,
  errorInsteadOfException,
  jumpStatementInFinally,
  tryExceptContinue,
  tryExceptPass,
  unraisedException,
];
