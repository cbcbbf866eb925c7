import type { ZipEntry } from "../../base/unzip";
import { elements } from "./xml";

export type WorkbookParts = ReadonlyMap<string, ZipEntry>;

export interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

/** What the part `from` points to. The package itself is the part with no name. */
export async function relationsOf(parts: WorkbookParts, from: string): Promise<Relation[]> {
  const links = await elements(parts.get(from.replace(/[^/]*$/, "_rels/$&.rels")), "Relationship");
  return links.map(({ Id, Type = "", Target = "" }) => {
    const path = partPath(from, Target);
    return {
      id: Id,
      type: Type,
      path: parts.has(path) ? path : (laxPath(parts, path, Target) ?? path),
    };
  });
}

/** Writers differ on whether a space is escaped, and some leave the slash off a path from the root. */
function laxPath(parts: WorkbookParts, path: string, target: string): string | undefined {
  const unescaped = path.replace(/%([2-7][\da-f])/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return [unescaped, partPath("", target)].find((candidate) => parts.has(candidate));
}

/** The lower-case path that a relation of the part `from` points to. */
function partPath(from: string, target: string): string {
  const steps = target.toLowerCase().split(/[/\\]/);
  const path = steps[0] === "" ? [] : from.split("/").slice(0, -1);
  for (const step of steps)
    if (step === "..") path.pop();
    else if (step !== "." && step !== "") path.push(step);
  return path.join("/");
}
