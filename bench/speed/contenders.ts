import { FOOTGUN } from '../../test/support/repository.ts';

export const BACK_ENDS = ['native', 'wasm'];

export const FINDS_BUG = { status: 1, prints: /planted_name/ };

export const EMPTY_NODE = '`node -e 0`';
export const TY = '`ty check`';

export function footgunName(backEnd, label = '') {
  return `Footgun, ${backEnd}${label}`;
}

export function emptyNode(folder) {
  return { name: EMPTY_NODE, command: [process.execPath, '-e', '0'], folder };
}

/** Footgun with each parser. */
export function footguns(folder, args, expected, label = '') {
  return BACK_ENDS.map((backEnd) => ({
    name: footgunName(backEnd, label),
    command: [process.execPath, FOOTGUN, ...args],
    env: { FOOTGUN_PARSER: backEnd },
    folder,
    ...expected,
  }));
}

/** With no paths, it checks the project. */
export function ty(folder, paths, expected) {
  return { name: TY, command: ['ty', 'check', '--output-format', 'concise', ...paths], folder, ...expected };
}

/** Each is at its best: it is told which files changed. `slowRounds` is for those that run flake8. */
export function diffAwarePeers(folder, sources, slowRounds) {
  const paths = sources.map(([path]) => path);
  const ruff = 'ruff check --output-format concise';
  const diffQuality = (tool) => [
    'diff-quality',
    '--violations',
    tool,
    '--compare-branch',
    'main',
    '--fail-under',
    '100',
  ];
  const peers = [
    { name: 'riff', command: ['riff', '--base-branch', 'main', ...paths] },
    { name: 'ondivi with Ruff', command: ['sh', '-c', `${ruff} "$@" | ondivi --baseline main`, 'sh', ...paths] },
    { name: 'graylint with Ruff', command: ['graylint', '--revision', 'main', '--lint', ruff, ...paths] },
    {
      name: 'graylint with flake8',
      command: ['graylint', '--revision', 'main', '--lint', 'flake8', ...paths],
      rounds: slowRounds,
    },
    { name: 'diff-quality with Ruff', command: diffQuality('ruff.check') },
    { name: 'diff-quality with flake8', command: diffQuality('flake8'), rounds: slowRounds },
    { name: 'Ruff alone, not diff-aware', command: [...ruff.split(' '), ...paths] },
  ];
  return peers.map((peer) => ({ ...peer, folder, ...FINDS_BUG }));
}

export function wholeFilePeers(folder) {
  const found = { folder, status: 1, prints: /imported but unused/ };
  return [
    { name: 'Pyflakes', command: ['pyflakes', '.'], ...found },
    ty(folder, [], { status: 1, prints: /Found \d+ diagnostics/ }),
    { name: 'Ruff', command: ['ruff', 'check', '--select', 'B,E7,F', '--output-format', 'concise', '.'], ...found },
  ];
}
