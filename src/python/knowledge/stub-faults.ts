import { words } from './words.ts';

/** The functions whose stubs refuse calls that the interpreters take. */
export const STRICTER_STUBS = words('_sqlite3.adapt fcntl.fcntl fcntl.ioctl sys.getsizeof builtins.memoryview.cast');
