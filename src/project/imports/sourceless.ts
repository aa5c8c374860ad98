// Modules that can be imported although the snapshot has no source for them.
import type { Snapshot } from '../../workspace/snapshot.ts';
import type { Manifests } from './manifests.ts';
import { baseNameOf, childOf, foldersAround, parentOf } from '../../workspace/relative-paths.ts';

/** What follows the module's name in a stub, a binary, a compiler's input or a template. */
const OTHER_FORM =
  /\.(?:py[ixdcw]|pxd|so|dll|dylib|c|cc|cpp|cxx|cu|m|mm|rs|go|zig|f|f90|pyf|i|ui|qrc|proto|ipynb)$|\.pyx?\.|\..+\.py$/i;
/** The output of protoc, of Qt's compilers and of the tools that write a version. */
const GENERATED_NAME = /_pb2(?:_grpc)?$|_grpc$|_rc$|_ui$|^(?:ui|rc)_|^_+version_*$/;
const NATIVE_BUILD_FILES = ['meson.build', 'CMakeLists.txt', 'Cargo.toml'];
const BUILD_SCRIPTS = ['setup.py', 'build.py', 'hatch_build.py', 'pdm_build.py'];
const COMPILES = /Extension\b|\b(?:ext_modules|cffi_modules|cythonize)\b/;
const EDITS_IMPORT_SYSTEM =
  /\b__path__\s*(?:\+?=(?!=|\s*__path__\s*[,)])|\[:|:|\.(?:append|insert|extend)\b)|\bdeclare_namespace\(|\bmeta_path\b|\bmodules(?:\[.*\]\s*=(?!=)|\.(?:setdefault|update)\()/;
/** A quick test, which nearly every file fails. */
const MAY_EDIT_IMPORT_SYSTEM = /modules\b|__path__|meta_path|declare_namespace/;
const LITERAL_KEY = /\bmodules\[["']([\w.]+)["']\]/g;
const LITERAL_STORE = new RegExp(String.raw`${LITERAL_KEY.source}(?=(?:.*\])?\s*=(?!=))`, 'g');

/** Tells which modules the code may make importable by hand: it extends `__path__`, fills `sys.modules` or adds a finder. */
export function moduleMakerOf(text: string | undefined): (name?: string) => boolean {
  if (text === undefined || !MAY_EDIT_IMPORT_SYSTEM.test(text)) return () => text === undefined;
  if (EDITS_IMPORT_SYSTEM.test(text.replace(LITERAL_KEY, ''))) return () => true;
  // A key that is written out makes only the module of that name.
  const names = new Set([...text.matchAll(LITERAL_STORE)].flatMap(([, key]) => key!.split('.')));
  return (name = '') => names.has(name);
}

/** The names of the modules that these files stand for, other than as plain source. */
export function otherFormsAmong(files: Iterable<string>): Set<string> {
  return new Set([...files].flatMap((file) => (OTHER_FORM.test(file) ? file.split('.', 1) : [])));
}

/** A build may put a module at this path, which has no extension. */
export function mayBeBuilt(stem: string, snapshot: Snapshot, manifests: Manifests): boolean {
  const name = baseNameOf(stem);
  if (GENERATED_NAME.test(name)) return true;
  const mention = (text: string): boolean => text.split(/\W+/).includes(name);
  // An entry point or a list of packages names a module without making it.
  const asOutput = new RegExp(`["'/]${name}\\.py\\b`);
  const qualified = new RegExp(`${baseNameOf(parentOf(stem)).replace(/\W/g, '.')}[./]${name}["':]`);
  const isBuilt = foldersAround(stem).some((folder) => {
    const entries = snapshot.list(folder);
    const texts = (files: readonly string[]): string[] =>
      files.flatMap((file) => (entries.has(file) ? (snapshot.read(childOf(folder, file)) ?? []) : []));
    const isNative = (text: string): boolean => COMPILES.test(text) && (name.startsWith('_') || qualified.test(text));
    return (
      manifests.pyprojectIn(folder)?.buildSettings.some(mention) ||
      texts(NATIVE_BUILD_FILES).some((text) => name.startsWith('_') || mention(text)) ||
      texts(BUILD_SCRIPTS).some((text) => asOutput.test(text) || isNative(text))
    );
  });
  return isBuilt || snapshot.ignoresAny([`${stem}.py`, `${stem}/__init__.py`]);
}
