// The build rewrites new syntax, but not calls of new built-ins. Types tell those from our own names.
import data from "@mdn/browser-compat-data/forLegacyNode";
import type { Identifier } from "@mdn/browser-compat-data";
import ts from "typescript";
import { childOf, isTooNew } from "./support.ts";

interface Use {
  /** As "Owner.member". */
  readonly name: string;
  /** Its offset in the file. */
  readonly at: number;
}

export function newerScript(program: ts.Program, fileName: string): Use[] {
  const file = program.getSourceFile(fileName);
  if (!file) throw new Error(`${fileName} is not part of the program.`);
  const checker = program.getTypeChecker();
  const isBuiltIn = (node: ts.Node): boolean => program.isSourceFileDefaultLibrary(node.getSourceFile());

  /** The names under which MDN may list what a node uses. */
  function usedBy(node: ts.Node): string[][] {
    if (ts.isForOfStatement(node) && node.awaitModifier)
      return [[checker.getTypeAtLocation(node.expression).getSymbol()?.name ?? "", "@@asyncIterator"]];
    if (!ts.isIdentifier(node)) return [];
    const { parent, text } = node;
    const isOption = ts.isPropertyAssignment(parent) && parent.name === node;
    const symbol = isOption
      ? checker.getContextualType(parent.parent)?.getNonNullableType().getProperty(text)
      : checker.getSymbolAtLocation(node);
    return (symbol?.declarations ?? []).filter(isBuiltIn).flatMap((declaration) => {
      const owner = ownerOf(declaration);
      if (ts.isTypeReferenceNode(parent)) return [];
      if (isOption) return [[owner.replace(/Options$/, ""), `options_${text}_parameter`]];
      if (!owner) return [[text], ["Window", text]];
      // A member may be declared in a mixin, which MDN lists under each class that has it.
      const holder = ts.isPropertyAccessExpression(parent) && checker.getTypeAtLocation(parent.expression);
      const owners = [owner, (holder && holder.getNonNullableType().getSymbol()?.name) || owner];
      return owners.map((name) => [name.replace(/^Readonly|Constructor$/, ""), text]);
    });
  }

  const found: Use[] = [];
  const visit = (node: ts.Node): void => {
    const newer = usedBy(node).filter((path) => featuresAt(path).some(isTooNew));
    for (const name of new Set(newer.map((path) => path.join("."))))
      found.push({ name, at: node.getStart() });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** The interface, the global object or the namespace that declares a member. Empty for a global. */
function ownerOf({ parent }: ts.Node): string {
  const owner = ts.findAncestor(
    parent,
    (node) =>
      ts.isInterfaceDeclaration(node) || ts.isVariableDeclaration(node) || ts.isModuleDeclaration(node),
  );
  return owner?.name.getText() ?? "";
}

function featuresAt([owner, member]: readonly (string | undefined)[]): (Identifier | undefined)[] {
  const { builtins } = data.javascript;
  const name = owner
    ?.replace(/^(Big)?(Int|Uint|Float)\d+Array$/, "TypedArray")
    .replace("IteratorObject", "Iterator");
  const holders = [builtins, builtins.Intl, data.api].flatMap((group) => childOf(group, name) ?? []);
  if (member === undefined) return holders;
  const options = holders.map((holder) => childOf(childOf(holder, name), "options_parameter"));
  return [...holders, ...options].map(
    (holder) => childOf(holder, member) ?? childOf(holder, `${member}_static`),
  );
}
