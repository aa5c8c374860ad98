// Runs Footgun and its peers on a replay, and reads what each reports in the bug's file.
import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { cached } from './cache.ts';
import type { Replay } from './replay.ts';

export interface Finding {
  readonly code: string;
  readonly line: number;
  readonly endLine: number;
  /** Only Footgun's warnings are told apart. All that a peer reports counts alike. */
  readonly isWarning?: boolean;
}

export interface Tool {
  readonly name: string;
  readonly check: (replay: Replay) => Finding[];
}

/** Throws where the tool gave no report, so that a broken tool never reads as one that found nothing. */
export function reportOf<T>([command, ...args]: readonly string[], cwd: string): T {
  const { stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  try {
    return JSON.parse(stdout) as T;
  } catch {
    throw new Error(`${command} gave no report in ${cwd}: ${error?.message ?? stderr}`);
  }
}

export function footgun(executable: string): Tool {
  type Report = { findings: (Finding & { path: string; severity: string })[] };
  const program = /\.[cm]?js$/.test(executable) ? [process.execPath, executable] : [executable];
  return {
    name: 'Footgun',
    check: (replay) =>
      reportOf<Report>([...program, '--base', 'HEAD^', '--output-format', 'json'], replay.layOut())
        .findings.filter(({ path }) => path === replay.path)
        .map(({ code, line, endLine, severity }) => ({ code, line, endLine, isWarning: severity !== 'error' })),
  };
}

function ruff(options: readonly string[], path: string, cwd: string): Finding[] {
  type Report = { code: string | null; location: { row: number }; end_location: { row: number } }[];
  return reportOf<Report>(
    ['ruff', 'check', '--isolated', '--no-cache', '--output-format=json', ...options, path],
    cwd,
  ).map(({ code, location, end_location: end }) => ({
    code: code ?? 'invalid-syntax',
    line: location.row,
    endLine: end.row,
  }));
}

function pylint(path: string, cwd: string): Finding[] {
  type Report = { symbol: string; line: number; endLine: number | null }[];
  const command = [
    'pylint',
    '-E',
    `--rcfile=${devNull}`,
    '--persistent=n',
    '--output-format=json',
    '--source-roots=src,.',
    path,
  ];
  const report = reportOf<Report>(command, cwd);
  return report.map(({ symbol, line, endLine }) => ({ code: symbol, line, endLine: endLine ?? line }));
}

function ty(path: string, cwd: string): Finding[] {
  type Report = { check_name: string; location: { positions: Record<'begin' | 'end', { line: number }> } }[];
  const command = ['ty', 'check', `--config-file=${devNull}`, '--python-version=3.11', '--output-format=gitlab', path];
  return reportOf<Report>(command, cwd).map(({ check_name: code, location: { positions } }) => ({
    code,
    line: positions.begin.line,
    endLine: positions.end.line,
  }));
}

const PEERS = [
  { name: 'Ruff', program: 'ruff', run: ruff.bind(null, []) },
  { name: 'Ruff, every rule', program: 'ruff', run: ruff.bind(null, ['--select=ALL', '--preview']) },
  { name: 'pylint -E', program: 'pylint', run: pylint },
  { name: 'ty', program: 'ty', run: ty },
];

/** The peers on `PATH`. Each checks the bug's file alone, and its answers are kept for its version. */
export function peers(cache: string): Tool[] {
  return PEERS.map(({ name, program, run }) => {
    const { stdout, error } = spawnSync(program, ['--version'], { encoding: 'utf8' });
    if (error) throw new Error(`Put ${program} on PATH, or pass --no-peers: ${error.message}`);
    const version = stdout.match(/\d[\d.]+/)?.[0];
    const folder = join(cache, 'answers', `${name} ${version}`.replaceAll(/[ ,]+/g, '-'));
    return {
      name: `${name} (${version})`,
      check: (replay) => cached(join(folder, `${replay.id}.json`), () => run(replay.path, replay.layOut())),
    };
  });
}
