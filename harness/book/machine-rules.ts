/** The rules of the old machines, and how far each can be trusted. `npm run docs` writes them into docs/machines.md. */
import type { MachineName } from "../../procedures/machines/names.js";

export interface Rule {
  operation: string;
  rule: string;
  /** Read in a manual or the original software; chosen because it gives printed digits; or tested by no table. */
  standing: "documented" | "fitted" | "assumed";
  /** For a fitted rule: how many were tried, where they were counted. Rules fitted together share the count. */
  candidates?: number;
  evidence: string;
}

export interface MachineRules {
  /** Paragraphs on the form of a number, and on the notation and the sources of the rules. */
  preface?: string[];
  rules: Rule[];
  /** What the tables leave undecided, and what is not modelled. */
  open: string[];
}

const kdf9: MachineRules = {
  preface: [
    "A real is X × 2^(e−39), where X is a 40-bit two's complement integer and −128 ≤ e ≤ 127. Normalised, 1 has e = 1 and −1 has e = 0. The rules use this stored exponent, ea for a and eb for b. So does the range: −2^127 exists and 2^127 does not; 2^-129 exists and −2^-129 does not.",
    "ee9 is W. Findlay's KDF9 emulator (version 9.0p), which runs the original Whetstone system and a restored Kidsgrove compiler. It is a sound witness for that software. In the last bit of the hardware's operations it sometimes contradicts the book, and there the model follows the book.",
  ],
  rules: [
    {
      operation: "a + b, a × b",
      rule: "Exact, then rounded to nearest with ties toward +∞. Hence (−a) × b need not be −(a × b).",
      standing: "documented",
      evidence: "The KDF9 Programming Manual. The tables decide about 900 ties, and all go up.",
    },
    {
      operation: "a − b",
      rule: "Likewise, but a tie goes down if the result is below 2^(ea−1) in magnitude, 3 ≤ ea − eb ≤ 6, and the bit worth 8 in b's X is clear.",
      standing: "fitted",
      evidence:
        "Fitted to II/13 to II/16, and the exponent of −2^k to one value of II/3. With the rule for division it then gave five of the six determinants of order 81 in I/6, whose digits after the first are all rounding error. Dropping either rule loses hundreds of values. Nothing is known that explains this one.",
    },
    {
      operation: "a / b",
      rule: "127 × 2^(ea−53) / |b| is added to the exact quotient before rounding. About one quotient in 125 ends a unit higher.",
      standing: "fitted",
      evidence:
        "Fitted and confirmed as the rule for subtraction was. About 90 quotients lie just below a tie, and all follow it. One of II/15 Table 1 puts the addend below 2^(ea−46) / |b|. A divider that never corrects a small negative last remainder would explain the rule.",
    },
    {
      operation: "sqrt",
      rule: "The library routine of 1964: three Newton steps in fixed point, with rounded quotients. About one root in 150 is not correctly rounded.",
      standing: "documented",
      evidence:
        "The routine as ee9 runs it. ee9 cuts the quotients, but section 10.5.2 of the manual rounds them, and only so do the two roots of II/18 Table 3 come out.",
    },
    {
      operation: "comparison",
      rule: "By subtraction, as in Whetstone ALGOL: a difference that underflows means equal, and one that overflows halts.",
      standing: "documented",
      evidence: "Measured on ee9.",
    },
    {
      operation: "double-length sum",
      rule: "Each exact product is added, and the sum cut toward −∞ to 78 bits.",
      standing: "documented",
      evidence: "The manual's multiply-and-add order, and ee9.",
    },
    {
      operation: "real to integer",
      rule: "Exact. It halts outside the 40-bit integers.",
      standing: "documented",
      evidence: "Measured on ee9.",
    },
    {
      operation: "constants and data",
      rule: "Correctly rounded, as Kidsgrove ALGOL's literals are.",
      standing: "documented",
      evidence: "Measured on ee9.",
    },
    {
      operation: "output",
      rule: "Powers of two are traded for powers of ten in 48-bit fixed point, half a unit is added, and the digits are cut. A value very near a tie may go the other way.",
      standing: "documented",
      evidence:
        "Routine P291 of the Whetstone controller (in the repository mariocki/KDF9), read but not run. It gives two values of I/7 that correct rounding does not, and loses none.",
    },
  ],
  open: [
    'In subtraction, "down at a distance of 6" and "up at 7" each rest on a single tie.',
    "The tables confine the addend in division to between 0.973 and 0.996 times 2^(ea−46) / |b|. Within that, 127/128 is a free choice.",
    "The NPL's code for `innerprod` is not known, and an exact sum gives the same tables. The manual's loss of the lower half below about 2^-89 is not modelled.",
    "Whetstone's literals and the input routine of both compilers, which can be a unit off, are not modelled.",
  ],
};

const tr4: MachineRules = {
  preface: [
    "The exponent is a power of 16 and the fraction has 38 bits, so 35 to 38 of them are significant.",
  ],
  rules: [
    {
      operation: "+, −, ×, /",
      rule: "Exact, normalised and then rounded, ties away from zero.",
      standing: "fitted",
      candidates: 1_651_888,
      evidence:
        "The order list of the later TR 440 (in the repository rb42/TR440) gives the radix, and says that results are normalised and rounded. I/3, I/9 and II/6 leave 136 of the candidates, all with ties away in sums and products. They rule out rounding before normalising, and up to three chopped guard digits.",
    },
    {
      operation: "sqrt",
      rule: "Correctly rounded.",
      standing: "fitted",
      evidence:
        "It is the simplest rule, and gives the seven errors without balancing in II/11 Table 2, the one table that takes many roots.",
    },
    {
      operation: "output",
      rule: "Rounded to 12 significant digits, of which those not shown are dropped: 1/10 prints to 11 digits as 9.9999999998e-2.",
      standing: "fitted",
      evidence: "Six values of I/3, I/9 and II/6 tell it from plain cutting.",
    },
  ],
  open: [
    "No table decides ties in division, or tells exact addition from addition with many guard bits.",
    "The range is that of the TR 440.",
  ],
};

const byTable3 = { standing: "fitted", candidates: 1200 } as const;

const cdc1604: MachineRules = {
  preface: [
    "The book gives the word length and the rough range. The machine rounds first and normalises afterwards. The operands have the magnitudes X × 2^e and Y × 2^f, with 2^35 ≤ X, Y < 2^36.",
  ],
  rules: [
    {
      operation: "+, −",
      rule: "The smaller operand is rounded, ties away, to the last place of the larger. The sum is then exact, but for a last bit dropped after a carry.",
      ...byTable3,
      evidence:
        "I/5 Table 3, through 120 steps; the count of candidates is approximate. II/1 and II/9 were not used in any fit, and their counts and error-determined vectors come out. Plain rounding to 36 bits gives few of these digits.",
    },
    {
      operation: "×",
      rule: "XY / 2^36 is rounded to an integer, ties up. That may leave 35 bits, so multiplying by 1 or 2 can change a number.",
      ...byTable3,
      evidence: "Fitted together with the sum.",
    },
    {
      operation: "/",
      rule: "⌊2^36 X / Y⌋, plus 1 if the divisor is negative. A 37th bit is dropped from the end.",
      ...byTable3,
      evidence:
        "The positive divisor was fitted together with the sum, and the negative one to II/8, where each other rule tried loses at least 65 values.",
    },
    {
      operation: "sqrt",
      rule: "With x = w × 4^k and 1/2 ≤ w < 2: y = 3.090316 − 8.550053 / (w + 3.090316), then twice y = (y + w/y) / 2, halving exactly.",
      standing: "fitted",
      evidence: "Fitted to II/8. Neither the cut nor the correctly rounded root gives its tables.",
    },
  ],
  open: [
    "The tables pin the root's first constant only between about 3.0902 and 3.09035.",
    "The output routine was not recovered, and nine values of II/1 and II/9 are one off in the last place.",
  ],
};

const b5000: MachineRules = {
  preface: [
    "Thirteen octal digits, so 37 to 39 significant bits. No printed value confirms this model. The book says only that the mantissa had 39 bits, and its one example with visible rounding errors does not come out.",
  ],
  rules: [
    {
      operation: "+, −, ×, /",
      rule: "Exact and then rounded, ties away from zero, except that a product or quotient of all sevens is never rounded up.",
      standing: "assumed",
      evidence: "These are the rules of the later B 5500, as in the emulator pkimpel/retro-b5500.",
    },
    {
      operation: "sqrt, double-length sum, output",
      rule: "Correctly rounded.",
      standing: "assumed",
      evidence: "None.",
    },
  ],
  open: ["The real machine could interrupt on underflow. The model gives zero."],
};

const univac1108: MachineRules = {
  preface: ["The fraction has 27 bits, and the arithmetic is symmetric in sign."],
  rules: [
    {
      operation: "+, −, ×, /",
      rule: "Chopped. Addition has no guard bit: the smaller operand is first chopped to the last place of the larger, so that 1 − (1 − 2^-27) is 2^-26.",
      standing: "fitted",
      evidence:
        "I/10 prints two singular values that should be zero. Their digits appear neither with one guard bit nor with an exact sum.",
    },
    {
      operation: "sqrt",
      rule: "With x = w × 4^k and 1/4 ≤ w < 1: y = 7w/8 + 9/32 if w < 1/2 and 9w/16 + 7/16 otherwise, chopped; then twice y = (y + w/y) / 2, halving exactly. The result is the chopped root or one unit more.",
      standing: "fitted",
      candidates: 12,
      evidence:
        "A search of 98,409 sets showed which roots of I/10's first example were a unit high, and their pattern is that of two Newton steps from a straight line. This pair of lines was chosen from it before the other two examples were run. It alone gives their smallest singular values and their counts of steps.",
    },
  ],
  open: [
    "No manual of the square root was found, and the tables cannot tell whether it worked in fixed or in floating point.",
    "I/10 bounds the error of its third example's null vector by 3.4e-8, and the run gives 3.8e-8.",
  ],
};

const elliott503: MachineRules = {
  preface: [
    "The fraction is in two's complement, which moves the ends of the range as on KDF9. Since any addend at all changes 1, macheps is taken as the spacing above 1.",
  ],
  rules: [
    {
      operation: "+, −, ×, /, constants",
      rule: "An inexact result is cut to 29 bits, and its last bit is set.",
      standing: "documented",
      evidence: "II/12 says so.",
    },
    {
      operation: "sqrt",
      rule: "With a = x × 4^k and 1/4 ≤ x < 1: y = x/2 + 469010429/2^30, then three times y = (x/y + y) / 2. It makes sqrt(1) = 1 + 2^-28.",
      standing: "documented",
      evidence:
        "The ALGOL system of the earlier Elliott 803 (in the repository hxw/Elliott-803). II/12 comes out with this root, and with no exactly rounded one.",
    },
    {
      operation: "output",
      rule: "In the standard layout of eight digits, the value is scaled into [0.1, 1) in the machine's arithmetic, half a unit is added, and the digits are cut from the whole word, exponent and all. A negative number keeps its sign when every digit is 0.",
      standing: "documented",
      evidence:
        "The same system. It was the only rule tried, and gives all 436 values of II/12, seven of which correct rounding does not.",
    },
  ],
  open: ["Other layouts are not modelled, and are rounded correctly."],
};

const ibm360: MachineRules = {
  rules: [
    {
      operation: "+, −",
      rule: "The smaller operand is chopped to the last place of the larger.",
      standing: "fitted",
      candidates: 2,
      evidence: "Four of the five examples of II/17 come out in full, and none with a guard digit.",
    },
    {
      operation: "×",
      rule: "The product of the fractions is chopped to 14 places and then normalised, so x × 1 loses the last digit of x.",
      standing: "fitted",
      candidates: 2,
      evidence: "Fitted together with the sum.",
    },
    {
      operation: "sqrt",
      rule: "The guess .E38E39 f + .38E38E from the fraction f, two Newton steps in short precision and two in long. The low half of the register, left over from the first product, enters the first long step.",
      standing: "fitted",
      evidence:
        "The outline is IBM's published one. The constants and the left-over half were fitted to Examples I and V of II/17 and to one value of Example III, whose other 63 then followed.",
    },
    {
      operation: "output",
      rule: "The value is multiplied by rounded powers of ten, in the machine's arithmetic, until the fraction is a whole number, and 16 digits are taken from that. sqrt(2) prints as 1.414213562373094.",
      standing: "fitted",
      evidence: "It gives 120 values of II/17, which correct rounding misses by up to 14 units.",
    },
  ],
  open: ["II/17 Example II does not come out."],
};

const ibm360Guard: MachineRules = {
  rules: [
    {
      operation: "+, −, ×",
      rule: "A sum keeps one place more of the smaller operand. A product is normalised, and then chopped.",
      standing: "fitted",
      candidates: 14_336,
      evidence:
        "Fitted to I/10 Table 4, together with its as-run wording. All 30 values come out. The next best candidates scatter over three units, which puts the chance of a false hit near 1e-5.",
    },
    {
      operation: "sqrt",
      rule: "That of the earlier model.",
      standing: "fitted",
      candidates: 14_336,
      evidence:
        "One of seven roots in that search. With the correctly rounded one 2 values come out.",
    },
    {
      operation: "output",
      rule: "That of the earlier model.",
      standing: "assumed",
      evidence: "I/10 Table 4 was printed in another way, which its example describes.",
    },
  ],
  open: [],
};

export const machineRules = {
  kdf9,
  tr4,
  cdc1604,
  b5000,
  univac1108,
  elliott503,
  ibm360,
  "ibm360-guard": ibm360Guard,
} satisfies Partial<Record<MachineName, MachineRules>>;

/** "fitted, from 12 candidates". */
export function standingOf({ standing, candidates }: Rule): string {
  if (standing !== "fitted") return standing;
  if (candidates === undefined) return "fitted; the candidates were not counted";
  return `fitted, from ${candidates.toLocaleString("en-GB")} candidates`;
}
