/** Importing one of these serves only to debug. */
export const DEBUGGER_MODULES: ReadonlySet<string> = new Set(['pdb', 'ipdb', 'pudb', 'debugpy', 'ptvsd']);

/** Calls that stop the program for a debugger, or open it to one. */
export const DEBUGGER_CALLS: ReadonlySet<string> = new Set([
  'builtins.breakpoint',
  'sys.breakpointhook',
  'sys.__breakpointhook__',
  'pdb.set_trace',
  'ipdb.set_trace',
  'pudb.set_trace',
  'ipdb.sset_trace',
  'pudb.remote.set_trace',
  'pytest.set_trace',
  'debugpy.breakpoint',
  'debugpy.listen',
  'debugpy.wait_for_client',
  'ptvsd.break_into_debugger',
  'ptvsd.wait_for_attach',
  'celery.contrib.rdb.set_trace',
  'IPython.core.debugger.set_trace',
  'IPython.terminal.embed.InteractiveShellEmbed',
  'IPython.frontend.terminal.embed.InteractiveShellEmbed',
]);
