// An import that its own file never uses may still be taken from there: `from shop.compat import BytesIO`.
import { existsSync } from 'node:fs';
import type { Diagnostic } from '../blame/diagnostic.ts';
import { readFromDisk } from '../workspace/content.ts';
import type { Session } from '../engine/session.ts';
import { Walk } from '../engine/walk.ts';
import { diskPath } from '../workspace/git/paths.ts';
import { ancestorsOf, baseNameOf, childOf, idOfPath } from '../project/import-cycles/module-ids.ts';
import { decode, MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import { loadParser } from '../python/syntax/parser.ts';
import { mentionsIn } from './mentions.ts';

const WORD = /[\p{L}\p{N}_]+/gu;

interface Reader {
  readonly path: string;
  text: string;
  mentions?: ReadonlySet<string> | undefined;
}

/** Finds the working files that need an import which a fix would remove. It reads nothing until it is first asked. */
export class Borrowers {
  readonly #session: Session;
  readonly #modules: ReadonlySet<string>;
  readonly #readers = new Map<string, Reader>();
  /** By a module's own name: the files that hold that word, or lie in a package of that name. */
  #byModule: Promise<Map<string, Reader[]>> | undefined;

  /** `paths` are the files that may be asked about. */
  constructor(session: Session, paths: readonly string[]) {
    this.#session = session;
    this.#modules = new Set(paths.map((path) => baseNameOf(idOfPath(path))));
  }

  /** Takes `text` for the file's content from now on. */
  update(path: string, text: string): void {
    this.#readers.set(path, Object.assign(this.#readers.get(path) ?? { path }, { text, mentions: undefined }));
  }

  /** Another file that would break without the finding's import. */
  async of(path: string, { code, identity, suspect }: Diagnostic): Promise<string | undefined> {
    if (code !== 'F401' || identity.scope !== '' || suspect?.removed !== 'use') return undefined;
    const id = idOfPath(path);
    const readers = (await (this.#byModule ??= this.#readProject())).get(baseNameOf(id)) ?? [];
    const spellings = this.#spellingsOf(childOf(id, suspect.name));
    const parser = await loadParser();
    return readers.find((reader) => {
      if (reader.path === path || !reader.text.includes(suspect.name)) return false;
      const mentions = (reader.mentions ??= mentionsIn(reader.path, reader.text, parser));
      return spellings.some((spelling) => mentions.has(spelling));
    })?.path;
  }

  /** Any folder that is no package may be on Python's path. */
  #spellingsOf(target: string): string[] {
    const isPackage = (folder: string): boolean => existsSync(diskPath(this.#session.root, `${folder}/__init__.py`));
    const roots = ancestorsOf(target)
      .slice(0, -1)
      .filter((folder) => !isPackage(folder));
    return [`./${target}`, target, ...roots.map((root) => target.slice(root.length + 1))];
  }

  async #readProject(): Promise<Map<string, Reader[]>> {
    const walk = new Walk(this.#session);
    await walk.add(this.#session.root);
    const byModule = new Map([...this.#modules].map((module): [string, Reader[]] => [module, []]));
    for (const path of [...walk.files].filter((each) => each.endsWith('.py')).sort()) {
      const reader = this.#readers.get(path) ?? { path, text: this.#read(path) };
      const words = new Set([...path.split('/').slice(0, -1), ...(reader.text.match(WORD) ?? [])]);
      for (const word of words) if (byModule.get(word)?.push(reader)) this.#readers.set(path, reader);
    }
    return byModule;
  }

  #read(path: string): string {
    const content = readFromDisk(this.#session.root, path, MAX_FILE_BYTES);
    const decoded = content && decode(content.bytes);
    return decoded?.kind === 'text' ? decoded.text : '';
  }
}
