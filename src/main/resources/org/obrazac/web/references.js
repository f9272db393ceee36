/** Cells' addresses as spreadsheets write them. Rows and columns count from zero. */

/** @type {(column: number) => string} */
export const letters = (column) =>
  column < 0 ? "" : letters(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

/** @param {string} name such as AB */
const columnOf = (name) => [...name.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** Every column that a text such as `B, D:F` names. @param {string} names */
export const columnsOf = (names) =>
  [...names.matchAll(/([A-Z]+)(?::([A-Z]+))?/gi)].flatMap(([, first, last = first]) =>
    Array.from({ length: columnOf(last) - columnOf(first) + 1 }, (_, at) => columnOf(first) + at),
  );

/** The corners of a range such as `B2:D9`, or of one cell. @param {string} range */
export function cornersOf(range) {
  const [first, last = first] = [...range.matchAll(/([A-Z]+)(\d+)/g)];
  return {
    top: Number(first[2]) - 1,
    left: columnOf(first[1]),
    bottom: Number(last[2]) - 1,
    right: columnOf(last[1]),
  };
}
