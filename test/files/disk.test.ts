import { constants } from "node:buffer";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { runInNewContext } from "node:vm";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { LIMITS } from "../../harness/files/parse.js";
import { readMatrix } from "../../harness/files/read.js";
import { saveFile, savePieces } from "../../harness/files/save.js";

let folder, path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "handbook-"));
  path = join(folder, "a.csv");
});
afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

describe("readMatrix", () => {
  const text = "Größe;b\r\n\u20131,5;2\r\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["Windows-1252", Buffer.from(text.replace("\u2013", "\x96"), "latin1")],
  ])("decodes %s", async (_, bytes) => {
    fs.writeFileSync(path, bytes);
    const { re, notes } = await readMatrix(path);
    expect(re).toEqual([[-1.5, 2]]);
    expect(notes).toEqual([`${path}, line 1: passed over the header "Größe;b"`]);
  });

  test.each([
    [/save the sheet as CSV/, Buffer.from("PK\x03\x04")],
    [/header of this npy file is damaged/, Buffer.from("\x93NUMPY\x01", "latin1")],
    [/gzip twice/, gzipSync(gzipSync("1,2"))],
    [/gzip file is damaged or cut short/, gzipSync("1,2\n3,4\n").subarray(0, -5)],
    [/tar archive/, gzipSync(`${"a.mtx".padEnd(257, "\0")}ustar`)],
    [/binary file/, Buffer.from(new Float64Array([1, 2, 3]).buffer)],
    [/cut short/, utf16("\ufeff1,23").subarray(0, -1)],
  ])("refuses what is not text: %s", async (message, bytes) => {
    fs.writeFileSync(path, bytes);
    await expect(readMatrix(path)).rejects.toThrow(message);
  });

  test("refuses a missing file, a folder and a huge file", async () => {
    await expect(readMatrix(path)).rejects.toThrow(`cannot read ${path}: there is no such file`);
    await expect(readMatrix(folder)).rejects.toThrow(/is a folder/);
    fs.writeFileSync(path, "");
    fs.truncateSync(path, LIMITS.bytes + 1);
    await expect(readMatrix(path)).rejects.toThrow(/limit is 500 MB/);
  });

  test("unpacks gzip, of several members too, whatever the name", async () => {
    fs.writeFileSync(
      path,
      Buffer.concat([gzipSync(utf16("\ufeff1,2\n")), gzipSync(utf16("3,4\n"))]),
    );
    expect((await readMatrix(path)).re.flat()).toEqual([1, 2, 3, 4]);
  });

  test("stops unpacking at the limit", async () => {
    fs.writeFileSync(path, gzipSync(Buffer.alloc(3e6, " ")));
    const { bytes } = LIMITS;
    LIMITS.bytes = 1e6;
    try {
      await expect(readMatrix(path)).rejects.toThrow(
        /a.csv, unpacked: too large: the limit is 1 MB/,
      );
    } finally {
      LIMITS.bytes = bytes;
    }
  });

  test("reads standard input once, unless it is a terminal", async () => {
    const stdin = vi.spyOn(process, "stdin", "get");
    stdin.mockReturnValue(Readable.from([Buffer.from("1,"), Buffer.from("2")]));
    expect((await readMatrix("-")).re).toEqual([[1, 2]]);
    await expect(readMatrix("-")).rejects.toThrow(/read already/);
    stdin.mockReturnValue({ isTTY: true });
    await expect(readMatrix("-")).rejects.toThrow(/terminal/);
  });
});

describe("saveFile", () => {
  test("replaces a file whole, with its mode, and leaves nothing beside it", () => {
    fs.writeFileSync(path, "old", { mode: 0o600 });
    const { mode } = fs.statSync(path);
    const reader = fs.openSync(path, "r");
    saveFile(path, "new");
    expect(fs.readFileSync(reader, "utf8")).toBe("old");
    fs.closeSync(reader);
    expect(fs.readFileSync(path, "utf8")).toBe("new");
    expect(fs.statSync(path).mode).toBe(mode);
    expect(fs.readdirSync(folder)).toEqual(["a.csv"]);
  });

  test("writes through a symbolic link, dangling or not", () => {
    fs.symlinkSync("b.csv", path);
    for (const text of ["one", "two"]) {
      saveFile(path, text);
      expect(fs.readFileSync(join(folder, "b.csv"), "utf8")).toBe(text);
    }
    expect(fs.lstatSync(path).isSymbolicLink()).toBe(true);
  });

  test("writes /dev/stdout to the stream", () => {
    const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
    saveFile("/dev/stdout", "1\n");
    expect(write).toHaveBeenCalledWith("1\n");
  });

  test("says why it cannot, and leaves nothing behind", () => {
    expect(() => saveFile(folder, "")).toThrow(/cannot write .*is a folder/);
    expect(() => saveFile(join(path, "b.csv"), "")).toThrow(/no such file or folder/);
    expect(() => saveFile(`${path}/`, "")).toThrow(/cannot write/);
    fs.symlinkSync("a.csv", path);
    expect(() => saveFile(path, "")).toThrow(/circle/);
    expect(fs.readdirSync(folder)).toEqual(["a.csv"]);
  });
});

describe("savePieces", () => {
  const line = "0.5,".repeat(9999) + "1\n";

  test("writes more than one string can hold, no faster than it is taken", async () => {
    let [made, taken, ahead] = [0, 0, 0];
    const slow = new Writable({
      decodeStrings: false,
      write(piece, _, done) {
        ahead = Math.max(ahead, made - (taken += piece.length));
        setImmediate(done);
      },
    });
    vi.spyOn(process, "stdout", "get").mockReturnValue(slow);
    const long = line.repeat(25);
    function* pieces() {
      while (made <= constants.MAX_STRING_LENGTH) yield ((made += long.length), long);
    }
    await savePieces("-", pieces());
    expect(taken).toBe(made);
    expect(ahead).toBeLessThanOrEqual(long.length);
  });

  test("gzips for a name that ends in .gz", async () => {
    await savePieces(`${path}.gz`, [line, line, new Uint8Array([65]), line]);
    expect(gunzipSync(fs.readFileSync(`${path}.gz`)).toString()).toBe(`${line}${line}A${line}`);
  });

  test.each(["a.csv", "a.csv.gz"])("a fault half way leaves the old %s", async (name) => {
    fs.writeFileSync(join(folder, name), "old");
    function* pieces() {
      yield* Array(5).fill(line);
      throw new Error("no more");
    }
    await expect(savePieces(join(folder, name), pieces())).rejects.toThrow(/cannot write.*no more/);
    expect(fs.readdirSync(folder)).toEqual([name]);
    expect(fs.readFileSync(join(folder, name), "utf8")).toBe("old");
  });
});

test("the parser and the writer run without Node's API", () => {
  const contents = `
    import { parseMatrix } from "./harness/files/parse.js";
    export * from "./harness/files/bytes.js";
    export * from "./harness/files/mps/program.js";
    import { matrixPieces } from "./harness/files/write.js";
    globalThis.result = [...matrixPieces(parseMatrix('"1,5",2'), "csv")].join("");`;
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = buildSync({ stdin, bundle: true, platform: "browser", write: false });
  const page = { TextDecoder, TextEncoder };
  runInNewContext(outputFiles[0].text, page);
  expect(page.result).toBe("1.5,2\n");
});
