export { checkRepository, checkSource } from './library/check.js';
export { FootgunError } from './library/types.js';
export type { PublicFinding as Finding, RepositoryOptions, Result, RuleOptions, SourceOptions, } from './library/types.js';
