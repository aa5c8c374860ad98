// What other tools call the findings of Footgun's rules. A rule that shares Ruff's code needs no `codes`.

/** Each field holds words with spaces between them. */
export interface Equivalents {
  /** Codes of Ruff and of flake8's plugins that mean the same. Turning one off turns the rule off. */
  readonly codes?: string;
  /** Their codes for a wider or a narrower rule. These count only in a `noqa`, which is about the code at hand. */
  readonly noqa?: string;
  /** Pylint's ids and names. */
  readonly pylint?: string;
  readonly bandit?: string;
  /** The rule reports what a type checker does, so an `ignore` without codes covers it. These are mypy's codes. */
  readonly mypy?: string;
  readonly pyright?: string;
  readonly ty?: string;
}

const BROAD = 'W0718 broad-exception-caught W0703 broad-except';
const BARE = 'W0702 bare-except';
const NO_EFFECT = 'W0104 pointless-statement W0106 expression-not-assigned';
const NO_MEMBER = 'E1101 no-member';
const NO_ATTRIBUTE = 'reportAttributeAccessIssue reportFunctionMemberAccess reportGeneralTypeIssues';
const SHADOWING: Equivalents = { pylint: 'W0622 redefined-builtin' };
const NAMING: Equivalents = { pylint: 'C0103 invalid-name' };
const UNTYPED = 'no-untyped-def';
const RETURNS: Equivalents = {
  pylint: 'R1710 inconsistent-return-statements',
  mypy: 'return return-value',
  pyright: 'reportReturnType reportGeneralTypeIssues',
  ty: 'invalid-return-type invalid-implicit-return invalid-explicit-return',
};
const UNDEFINED: Equivalents = {
  pylint: 'E0602 undefined-variable E0601 used-before-assignment',
  mypy: 'name-defined used-before-def',
  pyright: 'reportUndefinedVariable reportUnboundVariable',
  ty: 'unresolved-reference',
};
const ARGUMENT_TYPE: Equivalents = {
  mypy: 'arg-type call-overload',
  pyright: 'reportArgumentType reportCallIssue reportGeneralTypeIssues',
  ty: 'invalid-argument-type no-matching-overload',
};
const FORMAT_VALUES = 'E1305 too-many-format-args E1306 too-few-format-args';

export const EQUIVALENTS: Readonly<Record<string, Equivalents>> = {
  A001: SHADOWING,
  A002: SHADOWING,
  ANN001: { mypy: UNTYPED, pyright: 'reportMissingParameterType' },
  ANN201: { mypy: UNTYPED },
  ANN401: { mypy: 'explicit-any', pyright: 'reportExplicitAny' },
  ASYNC251: { noqa: 'ASYNC101' },
  B006: { pylint: 'W0102 dangerous-default-value' },
  B007: { pylint: 'W0612 unused-variable', pyright: 'reportUnusedVariable' },
  B008: { pyright: 'reportCallInDefaultInitializer' },
  B012: { pylint: 'W0150 lost-exception W0134 return-in-finally W0136 continue-in-finally W0137 break-in-finally' },
  B015: { pylint: NO_EFFECT, pyright: 'reportUnusedExpression' },
  B023: { pylint: 'W0640 cell-var-from-loop' },
  B032: { mypy: 'misc valid-type', pyright: 'reportInvalidTypeForm' },
  BLE001: { noqa: 'B902 PIE786 S110 S112', pylint: BROAD, bandit: 'B110 try_except_pass B112 try_except_continue' },
  D100: { pylint: 'C0114 missing-module-docstring C0111 missing-docstring' },
  D103: { pylint: 'C0116 missing-function-docstring C0111 missing-docstring' },
  E401: { pylint: 'C0410 multiple-imports' },
  E711: { pylint: 'C0121 singleton-comparison' },
  E722: { noqa: 'B001', pylint: BARE },
  E731: { pylint: 'C3001 unnecessary-lambda-assignment' },
  F401: { pylint: 'W0611 unused-import', pyright: 'reportUnusedImport' },
  F403: { pylint: 'W0401 wildcard-import', pyright: 'reportWildcardImportFromLibrary' },
  F507: { noqa: 'F502 F505', pylint: FORMAT_VALUES, mypy: 'str-format' },
  F524: { noqa: 'F523', pylint: `${FORMAT_VALUES} W1303 missing-format-argument-key`, mypy: 'str-format' },
  F601: { noqa: 'F602', pylint: 'W0109 duplicate-key' },
  F632: { pylint: 'R0123 literal-comparison' },
  F811: {
    pylint: 'E0102 function-redefined W0404 reimported W0621 redefined-outer-name',
    mypy: 'no-redef',
    pyright: 'reportRedeclaration reportDuplicateImport',
  },
  F821: UNDEFINED,
  F841: { pylint: 'W0612 unused-variable W0641 possibly-unused-variable', pyright: 'reportUnusedVariable' },
  FG103: { ty: 'truthiness-test-of-none-union' },
  FG104: {
    mypy: 'union-attr index operator arg-type attr-defined misc',
    pyright:
      'reportOptionalMemberAccess reportOptionalSubscript reportOptionalCall reportOptionalIterable reportOptionalOperand reportOptionalContextManager',
    ty: 'missing-union-attribute possibly-missing-attribute unresolved-attribute not-subscriptable not-iterable',
  },
  FG105: { mypy: 'typeddict-item', ty: 'invalid-typed-dict-key invalid-key' },
  FG106: { noqa: 'B018 RUF066', pylint: NO_EFFECT, pyright: 'reportUnusedCallResult reportUnusedExpression' },
  FG107: {
    pylint: 'E1111 assignment-from-no-return E1128 assignment-from-none',
    mypy: 'func-returns-value',
  },
  FG108: {
    pylint: 'E0601 used-before-assignment E0606 possibly-used-before-assignment W0631 undefined-loop-variable',
    noqa: 'F821 F823',
    mypy: 'possibly-undefined used-before-def',
    pyright: 'reportPossiblyUnbound reportPossiblyUnboundVariable reportUnboundVariable',
    ty: 'possibly-unresolved-reference',
  },
  FG201: {
    mypy: 'operator comparison-overlap',
    pyright: 'reportOperatorIssue reportUnnecessaryComparison',
    ty: 'unsupported-operator',
  },
  FG203: { ty: 'division-by-zero' },
  FG205: {
    pylint: `E1120 no-value-for-parameter E1121 too-many-function-args E1123 unexpected-keyword-arg E1124 redundant-keyword-arg
      E1125 missing-kwoa E3102 positional-only-arguments-expected E0211 no-method-argument E0213 no-self-argument`,
    noqa: 'PLE0211',
    mypy: 'call-arg call-overload misc',
    pyright: 'reportCallIssue reportSelfClsParameterName reportGeneralTypeIssues',
    ty: `missing-argument too-many-positional-arguments unknown-argument parameter-already-assigned
      positional-only-parameter-as-kwarg no-matching-overload`,
  },
  FG206: { ...RETURNS, pylint: 'W0632 unbalanced-tuple-unpacking' },
  FG207: { ...ARGUMENT_TYPE, pylint: 'W1116 isinstance-second-argument-not-valid-type' },
  FG208: {
    pylint: 'W0125 using-constant-test W0126 missing-parentheses-for-call-in-test W0143 comparison-with-callable',
    mypy: 'truthy-function comparison-overlap operator attr-defined',
    pyright: 'reportUnnecessaryComparison reportFunctionMemberAccess',
    ty: 'truthiness-test-of-callable redundant-condition',
  },
  FG210: { pylint: 'W0715 raising-format-tuple' },
  FG211: {
    noqa: 'COM818 C818',
    pylint: 'R1707 trailing-comma-tuple',
    mypy: 'assignment',
    pyright: 'reportAssignmentType',
    ty: 'invalid-assignment',
  },
  FG212: { codes: 'B005', noqa: 'PLE1310', pylint: 'E1310 bad-str-strip-call' },
  FG301: { mypy: 'exhaustive-match', pyright: 'reportMatchNotExhaustive', ty: 'non-exhaustive-match' },
  FG302: { pylint: 'E1901 bare-name-capture-pattern', mypy: 'unreachable', pyright: 'reportUnnecessaryComparison' },
  FG303: { noqa: 'PLC0200', pylint: 'C0200 consider-using-enumerate' },
  FG304: { noqa: 'RUF024' },
  FG305: {
    codes: 'B909 B038',
    noqa: 'PLE4703',
    pylint: 'W4701 modified-iterating-list E4702 modified-iterating-dict E4703 modified-iterating-set',
  },
  FG306: { codes: 'RUF012' },
  FG307: {
    noqa: 'B031',
    pylint: 'W4801 looping-through-iterator W0125 using-constant-test',
    mypy: 'truthy-iterable',
    ty: 'truthiness-test-of-iterable',
  },
  FG308: {
    noqa: 'F631 F634 SIM222 SIM223 PLW0129 PLR0133 RUF040',
    pylint: `W0125 using-constant-test W0199 assert-on-tuple W0129 assert-on-string-literal R1726 simplifiable-condition
      R1727 condition-evals-to-constant R0133 comparison-of-constants`,
    pyright: 'reportAssertAlwaysTrue',
    ty: 'redundant-condition',
  },
  FG309: { codes: 'PLW0101', pylint: 'W0101 unreachable', mypy: 'unreachable', pyright: 'reportUnreachable' },
  FG403: { noqa: 'RUF039' },
  FG502: { pylint: 'R0401 cyclic-import', pyright: 'reportImportCycles' },
  FG604: {
    mypy: 'unused-coroutine unused-awaitable truthy-bool attr-defined',
    pyright: 'reportUnusedCoroutine',
    ty: 'unused-coroutine unused-awaitable',
  },
  FG801: {
    pylint: 'E0401 import-error E0611 no-name-in-module E0402 relative-beyond-top-level',
    mypy: 'import import-not-found import-untyped',
    pyright: 'reportMissingImports reportMissingModuleSource',
    ty: 'import-not-found unresolved-import',
  },
  FG802: {
    noqa: 'F822',
    pylint: `E0611 no-name-in-module E0603 undefined-all-variable ${NO_MEMBER}`,
    mypy: 'attr-defined',
    pyright: `${NO_ATTRIBUTE} reportUnsupportedDunderAll`,
    ty: 'missing-module-member missing-attribute unresolved-import unresolved-attribute',
  },
  FG803: {
    pylint: `${NO_MEMBER} E0203 access-member-before-definition`,
    mypy: 'attr-defined union-attr',
    pyright: NO_ATTRIBUTE,
    ty: 'missing-attribute missing-union-attribute unresolved-attribute',
  },
  FG805: { ...ARGUMENT_TYPE, pylint: 'W1114 arguments-out-of-order' },
  FG806: {
    pylint: 'W0221 arguments-differ W0222 signature-differs W0237 arguments-renamed',
    mypy: 'override',
    pyright: 'reportIncompatibleMethodOverride',
    ty: 'incompatible-method-override invalid-method-override',
  },
  I001: { pylint: 'C0411 wrong-import-order C0412 ungrouped-imports' },
  ISC004: { pylint: 'W1404 implicit-str-concat', pyright: 'reportImplicitStringConcatenation' },
  N801: NAMING,
  N802: NAMING,
  N803: NAMING,
  N806: NAMING,
  PLE1205: { pylint: 'E1205 logging-too-many-args' },
  PLE1206: { pylint: 'E1206 logging-too-few-args' },
  PLE2502: { pylint: 'E2502 bidirectional-unicode', bandit: 'B613 trojansource' },
  PLE2515: { pylint: 'E2515 invalid-character-zero-width-space' },
  PLR1702: { pylint: 'R1702 too-many-nested-blocks' },
  PLW0133: { pylint: 'W0133 pointless-exception-statement' },
  PLW0177: { noqa: 'PLR0124', pylint: 'W0177 nan-comparison R0124 comparison-with-itself' },
  PLW1514: { pylint: 'W1514 unspecified-encoding' },
  RET502: { ...RETURNS, codes: 'R502' },
  RET503: { ...RETURNS, codes: 'R503' },
  RUF006: { mypy: 'unused-awaitable', pyright: 'reportUnusedCallResult' },
  RUF027: { noqa: 'FS003' },
  S110: { pylint: `${BROAD} ${BARE}`, bandit: 'B110 try_except_pass' },
  S112: { pylint: `${BROAD} ${BARE}`, bandit: 'B112 try_except_continue' },
  S608: { bandit: 'B608 hardcoded_sql_expressions' },
  T100: { pylint: 'W1515 forgotten-debug-statement' },
  TC004: { ...UNDEFINED, codes: 'TCH004' },
  TRY400: { codes: 'TC400' },
};

/** What a tool calls the findings of this rule. */
export function equivalentsOf(code: string, tool: keyof Equivalents): readonly string[] {
  return EQUIVALENTS[code]?.[tool]?.split(/\s+/) ?? [];
}
