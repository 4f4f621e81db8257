/** What the worker hands to the page. Tags and the names of props never come from the secret. */
export type TreeNode = string | TreeElement;

export interface TreeElement {
  tag: string;
  props?: Record<string, string | number | boolean>;
  children?: TreeNode[];
}

/** Past these, laying it out would hold up the page. */
const MAX_ELEMENTS = 30_000;
const MAX_DEPTH = 40;

/** Throws if the tree is too large or too deep to show. */
export function checkSize(tree: TreeNode[]): void {
  let elements = 0;
  const visit = (node: TreeNode, depth: number): void => {
    if (typeof node === "string") return;
    if (++elements > MAX_ELEMENTS || depth > MAX_DEPTH) throw new RangeError("Too much to show.");
    for (const child of node.children ?? []) visit(child, depth + 1);
  };
  for (const node of tree) visit(node, 1);
}
