// From all that a dying target wrote to stderr, the lines that matter and the place where it died.

export interface CrashReport {
  readonly lines: readonly string[];
  /** The same for every input that shows the fault, and without the machine's paths. */
  readonly site: string | undefined;
}

type Reader = (lines: readonly string[]) => CrashReport | undefined;

const FRAMES_SHOWN = 5;

/** The first file:line, or else program+offset. */
function placeIn(line = ""): string | undefined {
  return (/([\w.+-]+\.[A-Za-z]\w*:\d+)/.exec(line) ?? /([\w.-]+\+0x[0-9a-f]+)\)/.exec(line))?.[1];
}

const after = (lines: readonly string[], start: RegExp): string[] => {
  const at = lines.findIndex((line) => start.test(line));
  return at < 0 ? [] : lines.slice(at);
};

const SANITIZER_RUNTIME =
  /__interceptor|__[atm]san|libsanitizer|compiler-rt|lib[atml]san|\/libc\.so|sysdeps\/|nptl\/|\/stdlib\//;

const sanitizer: Reader = (all) => {
  const lines = after(all, /(ERROR|WARNING): \w+Sanitizer|:\d+:\d+: runtime error: /);
  if (lines.length === 0) return undefined;
  const isFrame = (line: string): boolean => /^\s+#\d+ /.test(line);
  const stack = after(lines, /^\s+#0 /);
  const frames = stack.slice(0, stack.findIndex((line) => !isFrame(line)) >>> 0);
  const own = frames.find((frame) => !SANITIZER_RUNTIME.test(frame));
  const cause = lines.filter((line) =>
    /^SUMMARY: |: runtime error: |^(READ|WRITE) of size| is located /.test(line),
  );
  const shown = [
    ...cause
      .toSorted((a, b) => Number(b.startsWith("SUMMARY")) - Number(a.startsWith("SUMMARY")))
      .slice(0, 4),
    ...frames.slice(0, FRAMES_SHOWN),
  ];
  return {
    lines: cause.length > 0 ? shown : [lines[0], ...shown],
    site: placeIn(lines[0].includes("runtime error") ? lines[0] : own),
  };
};

const rustPanic: Reader = (all) => {
  const lines = after(all, /^thread '.*panicked at /).filter((line) => !line.startsWith("note: "));
  return lines.length === 0 ? undefined : { lines: lines.slice(0, 8), site: placeIn(lines[0]) };
};

const goPanic: Reader = (all) => {
  const lines = after(all, /^(panic|fatal error): /);
  const frames = lines.flatMap((line, k) =>
    /^\t.*\.go:\d+/.test(line) && !line.includes("/runtime/") ? [`${lines[k - 1]} ${line.trim()}`] : [],
  );
  return frames.length === 0
    ? undefined
    : { lines: [lines[0], ...frames.slice(0, FRAMES_SHOWN)], site: placeIn(frames[0]) };
};

const pythonTraceback: Reader = (all) => {
  const lines = after(all, /^Traceback \(most recent call last\)/);
  const place = lines.map((line) => /^ {2}File ".*?([^/"]+)", line (\d+)/.exec(line)).findLast(Boolean);
  return place ? { lines: lines.slice(-8), site: `${place[1]}:${place[2]}` } : undefined;
};

/** JavaScript and Java. */
const stackTrace: Reader = (all) => {
  const start = all.findIndex((line) => /^\s+at /.test(line));
  const frames = all.filter(
    (line) => /^\s+at /.test(line) && !/node:|java\.base\/|oracles\/external\//.test(line),
  );
  if (start < 0) return undefined;
  return {
    lines: [...all.slice(Math.max(0, start - 2), start), ...frames.slice(0, FRAMES_SHOWN)],
    site: frames.map((frame) => placeIn(frame)).find(Boolean),
  };
};

const assertion: Reader = (all) => {
  const line = all.findLast((candidate) => /:\d+: .*Assertion .* failed|^Assertion failed: /.test(candidate));
  return line === undefined ? undefined : { lines: [line], site: placeIn(line) };
};

const READERS = [assertion, sanitizer, rustPanic, goPanic, pythonTraceback, stackTrace];

/** Where the stack runs out is a matter of chance. */
const STACK_OVERFLOW =
  /stack[- ]overflow|overflowed its stack|call stack size|RecursionError|StackOverflowError/;

/** Nothing, if the output is of no known kind. */
export function readCrashReport(stderr: string): CrashReport | undefined {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== "");
  const report = READERS.reduce<CrashReport | undefined>((found, read) => found ?? read(lines), undefined);
  return report && STACK_OVERFLOW.test(stderr) ? { ...report, site: "stack overflow" } : report;
}

/** What a sanitizer or Valgrind found as the target exited. */
export function exitReport(stderr: string): string | undefined {
  const lines = stderr.split(/\r?\n/);
  const valgrind = lines.find((line) => /(definitely lost|ERROR SUMMARY): [1-9]/.test(line));
  return (sanitizer(lines)?.lines.slice(0, 4).join(" ") ?? valgrind)?.replace(/\s+/g, " ");
}
