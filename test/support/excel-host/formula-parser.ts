// Enough of Excel's grammar for our sheets and for what tests type beside them.
import { invalid, parseArea } from "./areas";

const TOKEN =
  /\s*(?:(?<text>"(?:[^"]|"")*")|(?<call>[A-Z_][\w.]*)\(|(?:(?<sheet>'(?:[^']|'')+'|\w+)!)?(?<address>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)(?<spill>#)?(?!\w)|(?<number>\d*\.?\d+(?:E[+-]?\d+)?)|(?<name>[A-Z_][\w.]*)|(?<sign><[>=]|>=|[-+*/^&=<>(),;{}]))/giy;

const PRECEDENCE = [["=", "<>", "<", "<=", ">", ">="], "&", "+-", "*/", "^"];

/** A tree of { value }, { rows }, { area, sheet, spill }, { name }, { call, args } and { operator, args }. */
export function parseFormula(formula: string) {
  const matches = [...formula.slice(1).matchAll(TOKEN)];
  const refuse = () => invalid(`${formula} is not a valid formula.`);
  if (formula.length > 8192 || `=${matches.map(([text]) => text).join("")}` !== formula.trimEnd()) throw refuse();
  const tokens = matches.map(({ groups }) => groups);
  const take = (signs) => (tokens[0]?.sign && signs.includes(tokens[0].sign) ? tokens.shift().sign : undefined);

  function listOf(item, separator, closer?) {
    const items = [item()];
    while (take(separator)) items.push(item());
    if (closer && !take(closer)) throw refuse();
    return items;
  }

  function constant() {
    const { value } = operand();
    if (value === undefined) throw refuse();
    return value;
  }

  const argument = () => (/[,)]/.test(tokens[0]?.sign ?? "") ? { value: null } : expression());

  function operand() {
    const { text, call, sheet, address, spill, number, name, sign } = tokens.shift() ?? {};
    if (text?.length > 257) throw refuse();
    if (text) return { value: text.slice(1, -1).replaceAll('""', '"') };
    if (number) return { value: Number(number) };
    if (name) return /^(true|false)$/i.test(name) ? { value: /true/i.test(name) } : { name };
    if (address) return { area: parseArea(address), sheet: sheet?.replace(/^'|'$/g, "").replaceAll("''", "'"), spill };
    if (call) return { call: call.toUpperCase(), args: take(")") ? [] : listOf(argument, ",", ")") };
    if (sign === "{") return { rows: listOf(() => listOf(constant, ","), ";", "}") };
    if (sign === "(") return listOf(expression, "", ")")[0];
    if (sign !== "-" && sign !== "+") throw refuse();
    const signed = operand();
    if (typeof signed.value === "number") return { value: sign === "-" ? -signed.value : signed.value };
    return { operator: sign, args: [{ value: 0 }, signed] };
  }

  function expression(level = 0) {
    if (level === PRECEDENCE.length) return operand();
    let left = expression(level + 1);
    for (let operator; (operator = take(PRECEDENCE[level]));) left = { operator, args: [left, expression(level + 1)] };
    return left;
  }

  const tree = expression();
  if (tokens.length > 0) throw refuse();
  return tree;
}
