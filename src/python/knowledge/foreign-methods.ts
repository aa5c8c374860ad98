/** What other languages call the operations of Python's builtin types, and how Python spells each. */
export const FOREIGN_METHODS: ReadonlyMap<string, string> = new Map([
  ['contains', '`in`'],
  ['has_key', '`in`'],
  ['includes', '`in`'],
  ['indexOf', '`index`'],
  ['iteritems', '`items`'],
  ['iterkeys', '`keys`'],
  ['itervalues', '`values`'],
  ['length', '`len()`'],
  ['push', '`append`'],
  ['toLowerCase', '`lower`'],
  ['toString', '`str()`'],
  ['toUpperCase', '`upper`'],
  ['trim', '`strip`'],
]);
