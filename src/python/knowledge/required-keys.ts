import { wordsOfName } from './words.ts';

const CREDENTIAL = /(?:^| )(?:password|passwd|passphrase|secret|token|dsn|(?:db|smtp|admin|mail) (?:pass|pwd))$/;
const SECRET_KEY =
  /(?:^| )(?:api|secret|private|access|signing|encryption|jwt|auth|stripe|openai|app|master|license) ?key(?: id)?$/;
const DATABASE =
  /(?:^| )database$|^db$|(?:^| )(?:database|db) ?(?:name|url|uri|host|connection|conn)$|(?:^| )connection string$/;
const DATABASE_SERVER = /(?:^| )(?:postgres|postgresql|pg|mysql|mongo|mongodb) ?(?:db|url|uri|password)$/;
/** A flag about a secret, or a token of the kind that parsers, pages and language models have. */
const NOT_A_SECRET =
  /^(?:is|has|use|show|hide|ask|needs?|requires?|allow) |(?:bos|eos|pad|unk|sep|cls|mask|start|end|stop|next|page|last|per) token$/;

/** `DATABASE_URL`, `apiKey` and `db.password` have no sensible default. `token_lifetime` has one. */
export function isRequiredKey(key: string): boolean {
  const words = wordsOfName(key);
  return (
    [CREDENTIAL, SECRET_KEY, DATABASE, DATABASE_SERVER].some((kind) => kind.test(words)) && !NOT_A_SECRET.test(words)
  );
}
