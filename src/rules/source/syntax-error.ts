import type { SyntaxRule } from '../rule.ts';
import { checkAnnotated, checkDeclaration, checkWalrus } from './compile/declarations.ts';
import { checkDebugBindings, checkKeywords, checkParameters, checkTypeParameters } from './compile/names.ts';
import { checkAlternatives, checkAttributes, checkCases, checkKeys } from './compile/patterns.ts';
import { checkAsync, checkAwait, checkJump, checkYield } from './compile/placement.ts';
import { checkHandlers, checkImport } from './compile/statements.ts';

/** The parser reports what does not parse. The handlers find what parses, and still does not compile. */
export const syntaxError: SyntaxRule = {
  code: 'E999',
  name: 'syntax-error',
  level: 'error',
  summary: 'Code that no supported Python (3.8 to 3.15) compiles.',
  explanation: `Python refuses the whole file, so nothing in it runs. Conflict markers, broken indentation and Python 2 statements are the usual causes.

In a file that does not parse, only the first error is shown, and only the rules that read raw text run. A file that parses but does not compile (\`return\` outside a function, a repeated parameter, a \`nonlocal\` without its variable) is still checked in full.`,
  bad: 'print "total"\n',
  good: 'print("total")\n',
  on: {
    Module: checkDebugBindings,
    FunctionDef(node, context) {
      checkTypeParameters(node, context);
      checkParameters(node, context);
    },
    ClassDef(node, context) {
      checkTypeParameters(node, context);
      checkKeywords(node, context);
    },
    TypeAlias: checkTypeParameters,
    Lambda: checkParameters,
    Call: checkKeywords,
    Global: checkDeclaration,
    Nonlocal: checkDeclaration,
    AnnAssign: checkAnnotated,
    NamedExpr: checkWalrus,
    Return: checkJump,
    Break: checkJump,
    Continue: checkJump,
    Yield: checkYield,
    Await: checkAwait,
    For: checkAsync,
    With: checkAsync,
    Comprehension: checkAsync,
    Import: checkImport,
    ImportFrom: checkImport,
    Try: checkHandlers,
    Match: checkCases,
    MatchOr: checkAlternatives,
    MatchClass: checkAttributes,
    MatchMapping: checkKeys,
  },
};
