// Reads and marks an answer in a page with no Python, from the tables that Python prepared.

const PLAIN = { "−": "-", "–": "-", "⁻": "-", "×": "x" };
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const DIGITS = String.raw`\d{1,3}(?:,\d{3})+(?:,\d{3}|\.\d*)|(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d*)?|\.\d+`;
const POWER = String.raw`[eE]([-+]?\d+)| ?[x*] ?10 ?(?:\^|\*\*) ?([-+]?\d+)`;
const ANSWER = new RegExp(String.raw`^(?:\p{L}[\p{L}\w]* ?[=≈] ?)?([-+]?) ?(${DIGITS})(?:${POWER})? ?(.*)$`, "u");

function asKeyed(text) {
  const lowered = (run) => `^${[...run].map((sign) => PLAIN[sign] ?? RAISED.indexOf(sign)).join("")}`;
  return text
    .replace(/⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, lowered)
    .replace(/[−–×]/g, (sign) => PLAIN[sign])
    .replace(/\s+/g, " ")
    .trim();
}

// kN·m, kN*m, kN-m and kNm are one unit, as are mm^4 and mm4.
const bareUnit = (unit) => asKeyed(unit).replace(/[ ^*·⋅.-]/g, "");

// The values that `text` could mean, on the scale of `factors`: none if it cannot be read, and two if it has
// a comma that may either be a decimal point or separate thousands.
export function readings(text, factors) {
  const [, sign, digits, exponent, power, unit] = ANSWER.exec(asKeyed(text)) ?? [];
  if (digits === undefined || /^[-*.]/.test(unit)) return [];
  const factor = Object.entries(factors).find(([spelling]) => bareUnit(spelling) === bareUnit(unit))?.[1];
  if (!unit && Number(digits) === 0) return [0];
  const numbers = [/,.*[,.]/.test(digits) ? digits.replaceAll(",", "") : digits.replace(",", ".")];
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) numbers.unshift(digits.replace(",", ""));
  return numbers
    .map((number) => Number(`${sign}${number.replaceAll(" ", "")}e${exponent ?? power ?? 0}`) * factor)
    .filter(Number.isFinite);
}

// The mark for `typed`, from Python's `marking_table` or `choice_table`.
export function lookUpMark(table, typed) {
  if (!typed) return { typed, status: "blank", html: "Not answered yet." };
  if (table.choices) return table.choices.find((mark) => mark.typed === typed);
  const values = readings(typed, table.factors);
  if (!values.length) {
    const wanted = table.unit ? `a number and its unit, as in … ${table.unit}` : "a plain number";
    const html = `This page cannot read that. Type ${wanted}. The notebook reads more ways of writing one.`;
    return { typed, status: "unreadable", html };
  }
  const size = table.signed ? (value) => value : Math.abs;
  const holds = (band) => values.some((value) => Math.abs(size(value) - size(band.value)) <= band.within);
  return { ...(table.bands.find(holds)?.mark ?? table.otherwise), typed };
}
