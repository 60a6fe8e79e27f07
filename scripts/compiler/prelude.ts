/** What translated code relies on, besides `$machine` and `$Halt`. */

/** The length of `$reals`, through which reals go to a kernel. */
export const MOST_REALS = 32;

/** A real literal becomes a variable whose name spells it: 6.25e-2 is `$c6_25eM2`. */
export const constantName = (numeral: string): string =>
  "$c" + numeral.replaceAll("_", "").replace(".", "_").replace("-", "M").replace("+", "");

/** A constant that the machine cannot hold is left undefined, and `$beyond` halts its use. */
const forConstants = `
const $constant = (numeral) => { try { return $machine.parse(numeral); } catch { return undefined; } };
const $beyond = (numeral) => { throw new $Halt(\`overflow: the constant \${numeral} is beyond the range of \${$machine.name}\`); };
`;

/** The declarations that go before the given code. */
export function prelude(code: string): string {
  const constants = [...new Set(code.match(/\$c_?\d\w*/g))].map((name) => {
    const numeral = name.slice(2).replace("_", ".").replace("M", "-");
    return `const ${name} = $constant("${numeral}");`;
  });
  return `
const { add: $add, sub: $sub, mul: $mul, div: $div, neg: $neg, compare: $compare, fromNumber: $real, accumulator: $accumulator } = $machine;
const $reals = new Float64Array(${MOST_REALS});
const $imul = Math.imul;
const $square = (x) => $mul(x, x);${constants.length > 0 ? forConstants : ""}${constants.join("\n")}`;
}
