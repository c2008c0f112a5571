import fs from "node:fs";
import { mock } from "node:test";
import test from "ava";
import { sandbox } from "../fixtures/cli.ts";
import { writeWhole } from "./write-whole.ts";

test("a file is replaced through its link, keeps its mode, and leaves no draft", (t) => {
  const box = sandbox(t);
  writeWhole(box.path("a/b/file"), "old");
  fs.chmodSync(box.path("a/b/file"), 0o600);
  fs.symlinkSync("b/file", box.path("a/link"));
  writeWhole(box.path("a/link"), "new");
  t.is(fs.readFileSync(box.path("a/b/file"), "utf8"), "new");
  t.is(fs.statSync(box.path("a/b/file")).mode & 0o777, 0o600);
  t.deepEqual(fs.readdirSync(box.path("a/b")), ["file"]);
});

test("a folder that cannot be made is refused with the real cause", (t) => {
  const box = sandbox(t);
  const causes = { EROFS: /read-only/, ENOSPC: /no space/, ENOENT: /^no folder can be made in / };
  for (const [code, message] of Object.entries(causes)) {
    // As Node does it.
    mock.method(fs, "mkdirSync", (_, options) => {
      throw Object.assign(new Error(), { code: options?.recursive ? "ENOENT" : code });
    });
    t.throws(() => writeWhole(box.path("a/b/file"), ""), { message });
    mock.restoreAll();
  }
});
