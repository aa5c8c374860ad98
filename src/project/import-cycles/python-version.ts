import { ancestorsOf, type ModuleId } from './module-ids.ts';
import type { ReadTexts } from './project.ts';

const VERSION_FILES = ['pyproject.toml', '.python-version'];
/** Python 3.14 or later as `requires-python`, as Poetry's `python`, or as a line of `.python-version`. */
const FROM_3_14 = /^(?:(?:requires-)?python[ \t]*=[ \t]*["'][>=~^ ]*)?3\.(?:1[4-9]|[2-9]\d)\b/m;

/** A project around one of these modules says that it runs on a Python which evaluates annotations only on demand. */
export async function defersAnnotations(ids: readonly ModuleId[], read: ReadTexts): Promise<boolean> {
  const folders = new Set(['', ...ids.flatMap(ancestorsOf).map((folder) => `${folder}/`)]);
  const texts = await read([...folders].flatMap((folder) => VERSION_FILES.map((name) => folder + name)));
  return [...texts.values()].some((text) => FROM_3_14.test(text));
}
