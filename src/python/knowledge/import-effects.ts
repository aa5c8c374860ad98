import { STANDARD_MODULES } from './standard-names.ts';
import { words } from './words.ts';

/** Modules that are imported for what loading them does: they patch, register or enable something. */
const REGISTERING = words(`
  antigravity encodings readline rlcompleter site sitecustomize this
  ale_py cf_xarray comet_ml cudf.pandas gevent.monkey hdf5plugin holoviews hvplot janitor modin
  mpl_toolkits pandas_ta pillow_avif pint_pandas pint_xarray pysqlite3 rioxarray scienceplots setuptools
  sklearn.experimental swifter tensorflow_text torch_npu
`);

/** Common libraries that change nothing outside themselves when they are loaded. */
const INERT = words(`
  PIL aiohttp anyio attr attrs boto3 botocore bs4 celery click cv2 dateutil django dotenv fastapi flask httpx jinja2
  lxml matplotlib mock numpy pandas polars psutil pydantic pytest pytz redis requests rest_framework rich scipy six
  sklearn sqlalchemy starlette torch tqdm typer typing_extensions urllib3 werkzeug yaml
`);

/** Calls of the standard library that change the process, even where their result is kept. */
export const SETS_PROCESS_STATE =
  /\.(?:register\w*|print|exec|set(?:default|_\w+|locale|itimer|option)|import_module|__import__)$|^signal\.(?:signal|alarm)$|^os\.(?:umask|system|environ\.pop)$|^subprocess\./;

/** The dotted name is such a module, or lies in one. */
export function registersOnImport(dotted: string): boolean {
  return dotted.split('.').some((_, index, parts) => REGISTERING.has(parts.slice(0, index + 1).join('.')));
}

export function isInStandardLibrary(dotted: string): boolean {
  return STANDARD_MODULES.has(dotted.split('.', 1)[0]!);
}

export function isInertLibrary(dotted: string): boolean {
  return INERT.has(dotted.split('.', 1)[0]!) && !registersOnImport(dotted);
}
