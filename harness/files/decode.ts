import { InputError } from "../../procedures/algol/errors.js";

/** How files that are not text begin, and the way from each to one that is. */
const SIGNATURES: [start: string, what: string][] = [
  [
    "PK\x03\x04",
    "a workbook (xlsx, ods) or a zip archive (npz); save the sheet as CSV, or unpack it",
  ],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (xls); save the sheet as CSV"],
  ["\x93NUMPY", "a NumPy npy file, which holds one matrix and no text"],
  ["\x1f\x8b", "compressed with gzip twice; unpack it once with gunzip"],
  ["BZh91AY", "compressed with bzip2; unpack it with bunzip2"],
  ["\xfd7zXZ", "compressed with xz; unpack it with unxz"],
  ["MATLAB 5.0 MAT", "a MAT-file; write the matrix with writematrix"],
  ["MATLAB 7.3 MAT", "a MAT-file; write the matrix with writematrix"],
  ["Octave-1-", "a binary file of Octave's; use save -text"],
  ["RDX3\nX\n", "a file of R's; write the matrix with write.csv"],
  ["X\n\0\0\0", "a file of R's; write the matrix with write.csv"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd; unpack it with unzstd"],
  ["\x89HDF", "an HDF5 file; export the matrix as CSV"],
  ["%PDF", "a PDF document; copy the matrix into a text file"],
];

/** Without a byte-order mark, UTF-16 shows by the zero half of each digit. */
function findEncoding(head: string): string {
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  const zeros: number[] = [0, 0];
  for (let i: number = 0; i < head.length; i++) if (head[i] === "\0") zeros[i % 2]++;
  if (Math.max(...zeros) <= head.length / 8) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The text of a file, in whichever encoding it was saved. */
export function decodeText(bytes: Uint8Array, source: string): string {
  const head: string = String.fromCharCode(...bytes.subarray(0, 4096));
  const refuse = (what: string): InputError => new InputError(`${source}: this is ${what}`);
  const known: string | undefined = SIGNATURES.find(([start]) => head.startsWith(start))?.[1];
  if (known) throw refuse(known);
  if (head.startsWith("ustar", 257)) throw refuse("a tar archive; unpack it with tar");
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff"))
    throw refuse("UTF-32; save it as UTF-8");

  const encoding: string = findEncoding(head);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") throw refuse("not text, or UTF-16 that is damaged or cut short");
    // The Windows code pages agree on all that a number can hold, so a wrong guess harms only
    // names. Without `stream`, some versions of Node take this for Latin-1 and lose the dashes.
    const start: number = head.startsWith("\xef\xbb\xbf") ? 3 : 0;
    text = new TextDecoder("windows-1252").decode(bytes.subarray(start), { stream: true });
  }
  // eslint-disable-next-line no-control-regex -- control characters are what marks a binary file
  if (/[\0-\x08\x0e-\x19]/.test(text.slice(0, 4096))) {
    throw refuse("a binary file, not text; save the matrix as CSV or Matrix Market");
  }
  return text;
}
