/** How many answers may wait for one another. It keeps a long chain of definitions off the stack. */
const MAX_DEPTH = 80;
let depth = 0;

interface Answers<Key, Answer> {
  get(key: Key): Answer | undefined;
  has(key: Key): boolean;
  set(key: Key, answer: Answer): unknown;
}

/** Works each answer out once. An answer that depends on itself, or on too long a chain, sees `fallback` there. */
export class Memo<Key, Answer> {
  readonly #answers: Answers<Key, Answer>;
  readonly #fallback: Answer;

  constructor(fallback: Answer, answers: Answers<Key, Answer> = new Map()) {
    this.#answers = answers;
    this.#fallback = fallback;
  }

  get(key: Key, find: () => Answer): Answer {
    const known = this.#answers.get(key);
    if (known !== undefined || this.#answers.has(key)) return known as Answer;
    if (depth >= MAX_DEPTH) return this.#fallback;
    this.#answers.set(key, this.#fallback);
    depth++;
    try {
      const answer = find();
      this.#answers.set(key, answer);
      return answer;
    } finally {
      depth--;
    }
  }
}
