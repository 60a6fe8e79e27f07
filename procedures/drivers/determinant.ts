/** A determinant in powers of the machine's radix, put in powers of 2. */
import { Decimal } from "../machines/libraries.js";
import { Halt } from "../algol/errors.js";
import type { Machine } from "../machines/machine.js";

interface Binary {
  mantissa: unknown;
  exponent: number;
}

/** Not exact, so it is worked in more digits and rounded once. */
function fromDecimal(machine: Machine, fraction: unknown, power: number): Binary {
  const precision = Math.ceil(-Math.log10(machine.epsilon)) + 20;
  const Long = Decimal.clone({ defaults: true, precision });
  let exponent = Math.ceil(power * Math.log2(10)) + 1;
  let mantissa = new Long(machine.exact(fraction)).times(`1e${power}`).div(Long.pow(2, exponent));
  for (; mantissa.abs().lt(0.5); exponent--) mantissa = mantissa.times(2);
  return { mantissa: machine.parse(mantissa.toString()), exponent };
}

/** fraction × radix^power as mantissa × 2^exponent. */
export function inPowersOfTwo(machine: Machine, fraction: unknown, power: number): Binary {
  if (machine.toNumber(fraction) === 0) return { mantissa: fraction, exponent: 0 };
  if (machine.radix === 10) return fromDecimal(machine, fraction, power);
  let [mantissa, exponent] = [fraction, power * Math.log2(machine.radix)];
  const half = machine.fromNumber(0.5);
  for (; machine.compare(machine.abs(mantissa), half) < 0; exponent--) {
    mantissa = machine.add(mantissa, mantissa);
  }
  return { mantissa, exponent };
}

/** fraction × radix^power, if the machine holds it with all its digits. */
export function valueOf(machine: Machine, fraction: unknown, power: number): unknown {
  try {
    const value = machine.scale(fraction, power);
    const intact =
      machine.holds(value) && machine.compare(machine.scale(value, -power), fraction) === 0;
    return intact ? value : undefined;
  } catch (error) {
    if (error instanceof Halt) return undefined;
    throw error;
  }
}
