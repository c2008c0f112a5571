// Marks in the source that tell which functions a property calls. V8's own coverage makes the checks five times slower.
import ts from "typescript";
import { scopeOf } from "./edits.ts";

/** Each function sets its flag in `globalThis.called`, and its name, `file#function`, is added at that index. */
export function withTrace(file: string, source: string, names: string[]): string {
  const insertions: [at: number, text: string][] = [];
  function visit(node: ts.Node, outer: string): void {
    const within = scopeOf(node, outer);
    const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
    if (body && (outer === "" || within !== outer)) {
      const mark = `globalThis.called[${names.push(`${file}#${within}`) - 1}] = 1`;
      if (ts.isBlock(body)) insertions.push([body.getStart() + 1, `${mark};`]);
      else insertions.push([body.getStart(), `(${mark}, `], [body.end, ")"]);
    }
    node.forEachChild((child) => visit(child, within));
  }
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true), "");
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((traced, [at, text]) => traced.slice(0, at) + text + traced.slice(at), source);
}
