import data from "@mdn/browser-compat-data/forLegacyNode";
import type { Identifier } from "@mdn/browser-compat-data";
import { parse, walk, type CssNode } from "css-tree";
import { Features, transform } from "lightningcss";
import { childOf, isTooNew } from "./support.ts";

const { properties, selectors, types, "at-rules": atRules } = data.css;

/** MDN lists functions under their types, some of them two levels down. */
const FUNCTION_GROUPS = [types, types.color, types.gradient, types.image, types["basic-shape"]];

/** Lists the properties, values, functions, units, selectors and at-rules of a style sheet that are too new. */
export function newerStyle(css: string): string[] {
  // The build flattens nested rules too.
  const flat = transform({ filename: "", code: Buffer.from(css), include: Features.Nesting }).code.toString();
  const found = new Set<string>();
  walk(parse(flat, { parseCustomProperty: true }), function (node) {
    const [name, features] = featuresOf(node, this.declaration?.property ?? "");
    if (features.some(isTooNew)) found.add(name);
  });
  return [...found];
}

function featuresOf(node: CssNode, property: string): [name: string, features: (Identifier | undefined)[]] {
  switch (node.type) {
    case "Declaration":
      return [node.property, [childOf(properties, node.property)]];
    case "Identifier": {
      const own = childOf(properties, property);
      // A browser that lacks the property has been named already.
      const values = isTooNew(own) ? [] : [own, childOf(own, "grid_context")];
      const keyword = node.name.replace(/^(un)?safe$/, "safe_unsafe");
      return [`${property}: ${node.name}`, values.map((value) => childOf(value, keyword))];
    }
    case "Function":
      return [`${node.name}()`, FUNCTION_GROUPS.map((group) => childOf(group, node.name))];
    case "Dimension":
      return [node.unit, [childOf(types.length, node.unit)]];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [`:${node.name}`, [childOf(selectors, node.name)]];
    case "Atrule":
      return [`@${node.name}`, [childOf(atRules, node.name)]];
    default:
      return ["", []];
  }
}
