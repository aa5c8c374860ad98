// A module of its own, so that the bundle holds only the library's reading half.
import { load, YAML11_SCHEMA } from 'js-yaml';

/** Reads YAML as PyYAML does: version 1.1, with merge keys, and the last of two equal keys wins. */
export function parseYaml(text: string): unknown {
  return load(text, { schema: YAML11_SCHEMA, json: true });
}
