// An editable install puts the working tree on the interpreter's path, so a type checker would read it there. A
// stand-in is an empty virtual environment whose path is the same, but for leading into the snapshot's copy.
import { copyFileSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { pathWithin } from '../../config/patterns.ts';
import { outsideEnvironments } from '../../workspace/places.ts';
import { PROGRAMS_FOLDER } from '../environment.ts';
import { failureOf, type Executable, readFindings } from '../process.ts';
import { unlessMissing } from './contents.ts';

interface Interpreter {
  /** The executable that a virtual environment is made from. */
  readonly base: string;
  readonly version: string;
  /** Where a virtual environment has its packages, from its prefix. */
  readonly packages: string;
  /** `sys.path`, less the standard library. */
  readonly path: readonly string[];
}

/** Python runs with `-S`, so what `site` adds is all but the standard library. No module of the project can be found. */
const DESCRIBE = `
import sys
standard = [entry for entry in sys.path if entry]
sys.path[:] = standard
import json, os, site, sysconfig
site.main()
scheme = "nt" if os.name == "nt" else "posix_prefix"
print("\\n" + json.dumps({
    "base": os.path.realpath(getattr(sys, "_base_executable", sys.executable)),
    "version": "%d.%d.%d" % sys.version_info[:3],
    "packages": sysconfig.get_path("purelib", scheme, {"base": "."}),
    "path": [entry for entry in sys.path if entry not in standard],
}))
`;

async function describe(python: Executable): Promise<Interpreter> {
  const output = await python.run(['-E', '-S', '-B', '-c', DESCRIBE]);
  if (output.status !== 0) throw failureOf(output, "could not ask the project's Python for its packages");
  return readFindings(output, (stdout) => [JSON.parse(stdout.trimEnd().split('\n').at(-1)!) as Interpreter])[0]!;
}

/** Where a folder of the working tree is in the copy. Any other stays as it is, an environment's too. */
function inCopy(entry: string, root: string, copy: string): string {
  const path = isAbsolute(entry)
    ? pathWithin(root, unlessMissing(() => realpathSync.native(entry)) ?? entry)
    : undefined;
  return path === undefined || outsideEnvironments(root, [join(path, '*')]).length === 0 ? entry : join(copy, path);
}

/** The value of a variable like `PYTHONPATH`, for the copy. */
export function searchPathInCopy(value: string | undefined, root: string, copy: string): string | undefined {
  return value
    ?.split(delimiter)
    .map((entry) => inCopy(entry, root, copy))
    .join(delimiter);
}

/** Makes a stand-in at `prefix` and gives its interpreter, unless the real one does not lead into the working tree. */
export async function makeStandIn(
  python: Executable,
  prefix: string,
  root: string,
  copy: string,
): Promise<string | undefined> {
  const { base, version, packages, path } = await describe(python);
  const redirected = path.map((entry) => inCopy(entry, root, copy));
  if (redirected.every((entry, index) => entry === path[index])) return undefined;

  for (const folder of [PROGRAMS_FOLDER, packages]) mkdirSync(join(prefix, folder), { recursive: true });
  const settings = [`home = ${dirname(base)}`, 'include-system-site-packages = false', `version = ${version}`];
  writeFileSync(join(prefix, 'pyvenv.cfg'), `${settings.join('\n')}\n`);
  writeFileSync(join(prefix, packages, 'project.pth'), `${redirected.join('\n')}\n`);
  const executable = join(prefix, PROGRAMS_FOLDER, process.platform === 'win32' ? basename(python.path) : 'python');
  if (process.platform === 'win32') copyFileSync(python.path, executable);
  else symlinkSync(base, executable);
  return executable;
}
