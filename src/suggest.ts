import { distance } from 'fastest-levenshtein';

/** Comparing two words costs the product of their lengths. */
const MAX_WORD_LENGTH = 100;

/** The candidate that `word` most likely misspells, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined;
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance && edits < Math.max(word.length, candidate.length)) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}

/** Shorter words are one edit from many real ones. */
const MIN_SLIP_LENGTH = 5;

/** The words differ by one letter or one swap of neighbours, and not merely by a plural, an underscore or a digit. */
export function isOneSlip(word: string, other: string): boolean {
  const stem = (text: string): string => text.replace(/^_+|\d|[sd]$/g, '');
  if (word.length < MIN_SLIP_LENGTH || word.length > MAX_WORD_LENGTH || stem(word) === stem(other)) return false;
  if (Math.abs(word.length - other.length) > 1) return false;
  const first = [...word].findIndex((letter, index) => letter !== other[index]);
  const swapped = word.slice(0, first) + word.charAt(first + 1) + word.charAt(first) + word.slice(first + 2);
  return swapped === other || distance(word, other) === 1;
}
