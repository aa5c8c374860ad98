import type { Rule } from '../rule.ts';
import { loggingTooFewArguments } from './logging-too-few-arguments.ts';
import { loggingTooManyArguments } from './logging-too-many-arguments.ts';
import { missingComma } from './missing-comma.ts';
import { missingFPrefix } from './missing-f-prefix.ts';
import { percentFormatCount } from './percent-format-count.ts';
import { regexControlCharacter } from './regex-control-character.ts';
import { regexFlagAsCount } from './regex-flag-as-count.ts';
import { strFormatArguments } from './str-format-arguments.ts';
import { stripAsAffix } from './strip-as-affix.ts';
import { unformattedMessage } from './unformatted-message.ts';

export const STRING_RULES: readonly Rule[] = [
  missingFPrefix,
  loggingTooManyArguments,
  loggingTooFewArguments,
  unformattedMessage,
  percentFormatCount,
  strFormatArguments,
  missingComma,
  regexControlCharacter,
  regexFlagAsCount,
  stripAsAffix,
];
