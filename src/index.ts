// The library. All that is exported here must keep working in every later release.
export { checkRepository, checkSource } from './library/check.ts';
export { FootgunError } from './library/types.ts';
export type {
  PublicFinding as Finding,
  RepositoryOptions,
  Result,
  RuleOptions,
  SourceOptions,
} from './library/types.ts';
