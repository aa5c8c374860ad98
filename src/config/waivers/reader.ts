import { relative } from 'node:path';
import { UserError } from '../../errors.ts';
import type { SettingsFiles } from '../files.ts';
import { compilePattern, mayMatch, type Matcher } from '../patterns.ts';
import { parseToml, readText } from '../read.ts';
import type { Table } from '../validate.ts';
import type { WaiverPattern } from './linter.ts';

/** Reads other tools' files. Their faults are not Footgun's, so each file's first is a notice. */
export class WaiverReader {
  readonly files: SettingsFiles;
  readonly #cwd: string;
  readonly #faults = new Map<string, string>();

  constructor(files: SettingsFiles, cwd: string) {
    this.files = files;
    this.#cwd = cwd;
  }

  get notices(): string[] {
    return [...this.#faults.values()];
  }

  shown(path: string): string {
    return relative(this.#cwd, path);
  }

  fault(path: string, cause: string): undefined {
    return this.#note(path, `${this.shown(path)}: ${cause}`);
  }

  text(path: string): string | undefined {
    try {
      return readText(this.files, path, this.shown(path));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return this.#note(path, error.message);
    }
  }

  async toml(path: string, text: string): Promise<Table | undefined> {
    try {
      return await parseToml(text, this.shown(path));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return this.#note(path, error.message);
    }
  }

  /** The strings of a list. Undefined if the key is not set. */
  strings(path: string, key: string, value: unknown): string[] | undefined {
    if (value === undefined) return undefined;
    if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.filter(Boolean);
    return this.fault(path, `\`${key}\` is not a list of strings`);
  }

  /** A glob from `base`, in the file `path`. It is compiled only once a path comes that might match. */
  pattern(path: string, text: string, base: string, compile = compilePattern): WaiverPattern {
    const negated = text.startsWith('!');
    const glob = negated ? text.slice(1) : text;
    let matcher: Promise<Matcher | undefined> | undefined;
    const matches = async (file: string): Promise<boolean> => {
      if (!mayMatch(glob, file)) return negated;
      matcher ??= compile(glob, base).catch(() => this.fault(path, `\`${text}\` is not a pattern`));
      return (await matcher)?.(file) === !negated;
    };
    return { text, origin: this.shown(path), matches };
  }

  #note(path: string, fault: string): undefined {
    if (!this.#faults.has(path)) this.#faults.set(path, `${fault}; Footgun may report what this file waives`);
    return undefined;
  }
}
