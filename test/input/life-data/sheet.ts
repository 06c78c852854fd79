/** Rows are parted by semicolons and cells by bars. A plain number becomes one, unless it starts with a quote. */
export const sheet = (text, empty = "") =>
  text.split(";").map((row) =>
    row.split("|").map((cell) => {
      if (cell === "") return empty;
      if (cell === "TRUE" || cell === "FALSE") return cell === "TRUE";
      return /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell.replace(/^'/, "");
    }),
  );

function entryInBrief({ start, end, count }) {
  const time = start === end ? start : end === Infinity ? `${start}+` : start === 0 ? `<${end}` : `${start}..${end}`;
  return count === 1 ? time : `${time}×${count}`;
}

export const inBrief = ({ entries }) => entries.map(entryInBrief).join(" ");
