/** The set of the words in a text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** The dotted names of the words that are listed under each module. */
export function qualify(namesByModule: Record<string, string>): ReadonlySet<string> {
  return new Set(
    Object.entries(namesByModule).flatMap(([module, names]) => [...words(names)].map((name) => `${module}.${name}`)),
  );
}

/** `api key`, for `API_KEY`, `apiKey` and `api.key`. */
export function wordsOfName(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .toLowerCase();
}
