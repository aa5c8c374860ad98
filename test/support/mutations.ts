// Seeded edits to Python source, like the slips that people make.

/** Returns a function that draws a whole number below its argument. */
export function seededDraw(seed) {
  let state = seed >>> 0;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const PIECE = /\r?\n[ \t]*|[ \t]+|\w+|"""|'''|[-+*/<>=!:]=|\*\*|->|[^]/gu;
const WORDS = [
  ...'( ) [ ] { } , : ; . ... = == := += -> * ** / @ - ~ | < ! $ \\ # " \' """ f" 0 1_ 07 1j x _ é \t \f'.split(' '),
  ...'and as assert async await break case class continue def del elif else except finally for from global'.split(' '),
  ...'if import in is lambda match None nonlocal not or pass print raise return try type while with yield'.split(' '),
];

function editPieces(text, draw) {
  const pieces = text.match(PIECE) ?? [];
  const at = draw(pieces.length);
  const word = draw(3) === 0 ? (pieces[draw(pieces.length)] ?? '') : WORDS[draw(WORDS.length)];
  const edits = [
    () => pieces.splice(at, 1 + draw(2)),
    () => pieces.splice(at, 0, ` ${word} `),
    () => pieces.splice(at, 1, word),
    () => pieces.splice(at, 0, ...pieces.splice(at + 1, 1 + draw(2))),
  ];
  edits[draw(edits.length)]();
  return pieces.join('');
}

function editLines(text, draw) {
  const lines = text.split('\n');
  const at = draw(lines.length);
  const edits = [
    () => lines.splice(at, 1),
    () => lines.splice(at, 0, lines[draw(lines.length)]),
    () => (lines[at] = ' '.repeat(1 + draw(4)) + lines[at]),
    () => (lines[at] = lines[at].replace(/^ {1,4}/, '')),
  ];
  edits[draw(edits.length)]();
  return lines.join('\n');
}

export function mutate(text, draw) {
  return draw(4) === 0 ? editLines(text, draw) : editPieces(text, draw);
}
