import type { RuleDoc } from '../rule.ts';

export const unreadableFile: RuleDoc = {
  code: 'E902',
  name: 'unreadable-file',
  level: 'error',
  summary: 'A file that cannot be read or decoded, or that is past a limit.',
  explanation: `No rule could run on the file, so it must not look clean. The message names the cause: UTF-16, bytes that are not in the file's encoding, a NUL byte, an unknown codec, or size or nesting past Footgun's limits.

Save the file as UTF-8, or declare its encoding on line 1 or 2. Put a generated file that is too large in \`extend-exclude\`.`,
  bad: '# coding: utf-42\nprice = 3\n',
  good: '# coding: utf-8\nprice = 3\n',
};
