// What IPython's own syntax does to the names of a notebook.

/** The names that a magic or a shell line may touch. */
export interface MagicEffect {
  /** `expanded` reads only those after a `$` or in braces. */
  readonly reads: 'all' | 'expanded';
  readonly binds: boolean;
}

export const ANY_EFFECT: MagicEffect = { reads: 'all', binds: true };
export const READS_NAMES: MagicEffect = { reads: 'all', binds: false };
export const EXPANDS_NAMES: MagicEffect = { reads: 'expanded', binds: false };

const set = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

/** IPython's line magics and shell aliases whose arguments are text. */
const TEXT_MAGICS = set(`
  alias alias_magic autoawait autocall automagic autoreload autosave bookmark cat cd clear colors conda config cp dhist
  dirs doctest_mode env gui less lf ll load load_ext loadpy logoff logon logstart logstate logstop ls lsmagic magic mamba
  man matplotlib micromamba mkdir more mv notebook pastebin pdb pip popd pprint precision pushd pwd pycat pylab quickref
  rehashx reload_ext rm rmdir run save set_env sx system tb unalias unload_ext uv xmode
`);

/** IPython's line magics whose arguments are Python code or names, which they do not bind. */
const CODE_MAGICS = set(`
  debug edit hist history lprun memit mprun page pdef pdoc pfile pinfo pinfo2 prun psearch psource reset reset_selective
  timeit who who_ls whos xdel
`);

/** Cell magics that run their body as Python, in the notebook's namespace. */
const PYTHON_CELLS = set('capture debug memit mprun prun snakeviz time timeit ipytest');

/** Cell magics whose body has no access to the notebook's names. */
const FOREIGN_CELLS = set(`
  ! bash cmd file fs html HTML javascript js latex markdown md perl pip pypy python python2 python3 r ruby scala script
  sh svg SVG sx system writefile
`);

/** On Databricks these start a cell in another language, with a single `%`. */
const DATABRICKS_CELLS = set('conda fs md md-sandbox pip r run scala sh skip sql');

/** It runs code from elsewhere, which may bind any name. */
const BINDS_UNKNOWN_NAMES = /^%*(?:(?:run|nbrun|pylab|load|loadpy|include)(?:\s|$)|store\s+-r\s*$)/;

export function bindsUnknownNames(magic: string): boolean {
  return BINDS_UNKNOWN_NAMES.test(magic);
}

/** The text may `%run` the file, and so take all its names. Databricks leaves out the extension. */
export function runsFile(text: string, path: string): boolean {
  const stem = path.slice(path.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  return text.match(/%run\s+(?:# MAGIC\s+)*.*/g)?.some((magic) => magic.includes(stem)) ?? false;
}

/** Alone in its cell, it works without its `%`. */
export function isAutomagic(name: string): boolean {
  return TEXT_MAGICS.has(name) || CODE_MAGICS.has(name) || name === 'time' || name === 'store';
}

export function effectOfLineMagic(name: string): MagicEffect {
  if (TEXT_MAGICS.has(name)) return EXPANDS_NAMES;
  return CODE_MAGICS.has(name) ? READS_NAMES : ANY_EFFECT;
}

/** An unknown magic may do anything with the words of its body, as `%%cython` does. */
export function effectOfCellBody(name: string): MagicEffect | 'python' | 'none' {
  if (PYTHON_CELLS.has(name)) return 'python';
  if (FOREIGN_CELLS.has(name)) return 'none';
  return name === 'sql' || name === 'bigquery' ? READS_NAMES : ANY_EFFECT;
}

/** Older versions of IPython let its code go on over lines, inside brackets. */
export function takesCode(name: string): boolean {
  return name === 'time' || CODE_MAGICS.has(name);
}

export function isDatabricksCellMagic(name: string): boolean {
  return DATABRICKS_CELLS.has(name);
}

const IPYTHON_NAMES =
  /^(?:In|Out|display|get_ipython|__IPYTHON__|__session__|__vsc_ipynb_file__|_exit_code|_{1,3}|_i{1,3}|_i?\d+|_[dio]h)$/;
const SPARK_NAMES = set('spark sc sqlContext mssparkutils notebookutils displayHTML');
const DATABRICKS_NAMES = set('dbutils getArgument sql table udf _sqldf');

export type Platform = 'ipython' | 'spark' | 'databricks';

export function isInjected(name: string, platform: Platform): boolean {
  if (IPYTHON_NAMES.test(name)) return true;
  return platform !== 'ipython' && (SPARK_NAMES.has(name) || (platform === 'databricks' && DATABRICKS_NAMES.has(name)));
}
