// Inside a Rust package the adapter is a crate of its own, so that it can use the package and keep its own profile.
import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { LANGUAGES, programAt, type Language } from "./languages.ts";

export const CARGO_FOLDER = "suffixcheck";

export const CARGO: Language = {
  files: LANGUAGES.rust.files,
  commands: (pathOf) => ({
    build: ["cargo", "build", "--manifest-path", pathOf("Cargo.toml"), "--target-dir", pathOf("target")],
    subject: programAt(pathOf("target/debug/fuzz-target")),
  }),
};

/** The name of the package in the current directory, if there is one. */
export function cargoPackage(): string | undefined {
  if (!existsSync("Cargo.toml")) return undefined;
  const tables = readFileSync("Cargo.toml", "utf8").split(/^\s*\[/m);
  const table = tables.find((text) => /^\s*package\s*\]/.test(text));
  return /^\s*name\s*=\s*["']([\w-]+)["']/m.exec(table ?? "")?.[1];
}

export function cargoManifest(name: string, folder: string): string {
  return `[package]
name = "fuzz-target"
version = "0.0.0"
edition = "2021"
publish = false

[[bin]]
name = "fuzz-target"
path = "adapter.rs"

[dependencies]
${name} = { path = ${JSON.stringify(relative(folder, ".") || ".")} }

[profile.dev]
opt-level = 2
debug-assertions = true
overflow-checks = true

# This keeps the crate out of any workspace around it.
[workspace]
`;
}
