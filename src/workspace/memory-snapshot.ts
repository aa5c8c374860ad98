import { languageOf } from './documents/language.ts';
import type { EntryKind, Snapshot } from './snapshot.ts';

/** A snapshot of texts that are already in memory, by path. */
export function memorySnapshot(texts: ReadonlyMap<string, string>): Snapshot {
  return {
    list(folder) {
      const prefix = folder && `${folder}/`;
      const entries = new Map<string, EntryKind>();
      for (const path of texts.keys()) {
        if (!path.startsWith(prefix)) continue;
        const [name, inner] = path.slice(prefix.length).split('/', 2);
        entries.set(name!, inner === undefined ? 'file' : 'folder');
      }
      return entries;
    },
    read: (path) => texts.get(path),
    search(words) {
      const holdsWord = (text: string): boolean =>
        text.split(/[^\p{ID_Continue}]+/u).some((word) => words.includes(word));
      return [...texts]
        .flatMap(([path, text]) => (languageOf(path) === 'python' && holdsWord(text) ? path : []))
        .sort();
    },
    isIgnored: () => false,
  };
}
