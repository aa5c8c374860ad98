import { type RepositoryOptions, type Result, type SourceOptions } from './types.js';
/** Checks one file's content: text, or bytes to decode as Python would. It reads no settings and no other file. */
export declare function checkSource(source: string | Uint8Array, options?: SourceOptions): Promise<Result>;
/** Checks a change, or whole files, as the command does. */
export declare function checkRepository(options?: RepositoryOptions): Promise<Result>;
