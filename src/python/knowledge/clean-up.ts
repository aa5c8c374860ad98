import { words, wordsOfName } from './words.ts';

/** Verbs that give up a resource or end an activity. A failure of one is usually not worth more than the result. */
const CLEAN_UP =
  /\b(?:a?close|clean ?up|tear ?down|shut ?down|dispose|destroy|disconnect|release|rollback|unlink|rmtree|rmdir|kill(?:pg)?|terminate|cancel|abort|stop|quit|unregister|unsubscribe)\b/;

const FINALIZERS = words('__del__ __exit__ __aexit__');

/** Functions that clean up under a name which elsewhere means real work. */
export const CLEAN_UP_FUNCTIONS = words('os.remove os.removedirs os.waitpid');

/** A function of this name, in snake or camel case, cleans up. */
export function namesCleanUp(name: string): boolean {
  return FINALIZERS.has(name) || CLEAN_UP.test(wordsOfName(name));
}
