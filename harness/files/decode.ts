const MARKS = [
  { bytes: [0xef, 0xbb, 0xbf], encoding: "utf-8" },
  { bytes: [0xff, 0xfe], encoding: "utf-16le" },
  { bytes: [0xfe, 0xff], encoding: "utf-16be" },
];

export function byteOrderMark(data: Uint8Array): (typeof MARKS)[number] | undefined {
  return MARKS.find(({ bytes }) => bytes.every((byte, i) => data[i] === byte));
}

/** For files that start with ASCII. UTF-16 without a mark shows in the zero halves of the first characters. */
export function encodingOf(data: Uint8Array): string {
  const marked = byteOrderMark(data)?.encoding;
  if (marked !== undefined || data.length < 4) return marked ?? "utf-8";
  if (data[0] !== 0 && data[1] === 0 && data[3] === 0) return "utf-16le";
  return data[0] === 0 && data[1] !== 0 && data[2] === 0 ? "utf-16be" : "utf-8";
}

/** Decodes a text file as an editor may have saved it, less its mark. Bad bytes throw, unless `lenient`. */
export function decodeText(data: Uint8Array, lenient = false): string {
  const encoding = encodingOf(data);
  try {
    return new TextDecoder(encoding, { fatal: !lenient }).decode(data);
  } catch (error) {
    const [before] = decodeText(data, true).split("\ufffd", 1);
    const line = before.split("\n").length;
    throw new Error(`line ${line} is not valid ${encoding.toUpperCase()}; save the file as UTF-8`, {
      cause: error,
    });
  }
}
