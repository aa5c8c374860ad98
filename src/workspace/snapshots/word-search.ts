import { readFromDisk } from '../content.ts';
import { type DocumentContent, languageOfFile, openDocument } from '../documents/document.ts';
import { isNotebook, isPythonScript, languageOf, needsShebang } from '../documents/language.ts';
import { isWhole, PREVIEW_BYTES } from '../git/blobs.ts';

export interface SearchedFiles {
  /** Every file that may be Python. */
  paths(): readonly string[];
  content(path: string): DocumentContent | undefined;
  /** Gives the files that hold each word without reading them here, or nothing if it cannot. */
  grep?(words: readonly string[]): ReadonlyMap<string, readonly string[]> | undefined;
}

/** An index costs about as much as this many passes over the files. */
const PASSES_BEFORE_INDEX = 6;
/** One pass grows slow with more words than this. */
const WORDS_IN_A_PASS = 40;
const LARGE_FILE_BYTES = 1024 * 1024;
const ASCII_WORDS = /\w+/g;
const WORDS = /\p{ID_Continue}+/gu;

export function mayBePython(path: string): boolean {
  const language = path.endsWith('.py') ? 'python' : languageOf(path);
  return language === undefined ? needsShebang(path) : language === 'python';
}

/** A program or a data file with no extension, by its working file. Git would unpack all of it to search it. */
export function isLargeBinary(root: string, path: string): boolean {
  const start = !path.endsWith('.py') && needsShebang(path) ? readFromDisk(root, path, PREVIEW_BYTES) : undefined;
  return start !== undefined && start.size > LARGE_FILE_BYTES && !isPythonScript(start.bytes);
}

/** Git would search its outputs too, so the working file's size decides. */
export function isSearchedNotebook(root: string, path: string): boolean {
  return isNotebook(path) && (readFromDisk(root, path, 0)?.size ?? 0) <= LARGE_FILE_BYTES;
}

/** A file that cannot be decoded still shows its ASCII words. */
function searchedText(path: string, content: DocumentContent | undefined): string | undefined {
  if (content === undefined || typeof content === 'string') return content;
  const document = openDocument(path, content);
  if (document.kind === 'text') return document.source.text;
  return isWhole(content) && !content.fault ? Buffer.from(content.bytes).toString('latin1') : undefined;
}

/** Finds the Python files that hold a word. A commit asks for a few words, and a check of whole files for many. */
export class WordSearch {
  readonly #skipped = new Set<string>();
  readonly #found = new Set<string>();
  readonly #files: SearchedFiles;
  #holders = new Map<string, readonly string[]>();
  #isIndexed = false;
  #passes = 0;

  constructor(files: SearchedFiles) {
    this.#files = files;
  }

  find(words: readonly string[]): Set<string> {
    const fresh = this.#isIndexed ? [] : [...new Set(words)].filter((word) => !this.#holders.has(word));
    if (fresh.length > 0) this.#learn(fresh);
    const holders = new Set(words.flatMap((word) => this.#holders.get(word) ?? []));
    for (const path of holders) this.#found.add(path);
    return holders;
  }

  /** The files that may hold a word that was asked for, and give no text. */
  unreadable(isWanted: (path: string) => boolean = () => true): string[] {
    const givesText = (path: string): boolean => {
      const content = this.#files.content(path);
      return content !== undefined && openDocument(path, content).kind === 'text';
    };
    return [...this.#skipped, ...this.#found].filter(
      (path) => isWanted(path) && (this.#skipped.has(path) || !givesText(path)),
    );
  }

  #learn(words: readonly string[]): void {
    const isPlain = words.every((word) => /^\w+$/.test(word));
    if (!isPlain || words.length > WORDS_IN_A_PASS || ++this.#passes > PASSES_BEFORE_INDEX) {
      this.#holders = this.#scan((text) => text.match(/[^\0-\x7f]/.test(text) ? WORDS : ASCII_WORDS));
      this.#isIndexed = true;
      return;
    }
    const pattern = new RegExp(`\\b(?:${words.join('|')})\\b`, 'g');
    const found = this.#files.grep?.(words) ?? this.#scan((text) => text.match(pattern));
    for (const word of words) this.#holders.set(word, found.get(word)?.filter((path) => this.#isPython(path)) ?? []);
  }

  #scan(wordsIn: (text: string) => readonly string[] | null): Map<string, string[]> {
    const holders = new Map<string, string[]>();
    for (const path of this.#files.paths()) {
      if (!this.#isPython(path)) continue;
      const text = searchedText(path, this.#files.content(path));
      if (text === undefined) this.#skipped.add(path);
      for (const word of new Set(wordsIn(text ?? '')))
        // The key is a copy, because a piece of a string keeps all of that string in memory.
        if (!holders.get(word)?.push(path)) holders.set(Buffer.from(word).toString(), [path]);
    }
    return holders;
  }

  #isPython(path: string): boolean {
    if (!needsShebang(path)) return true;
    const content = this.#files.content(path);
    return content !== undefined && languageOfFile(path, content) !== undefined;
  }
}
