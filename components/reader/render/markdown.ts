import MarkdownIt, { type Env, type Token } from "markdown-it";
import { dropsAddress, dropsCells } from "./omissions";
import type { TreeElement, TreeNode } from "./tree";

// Raw HTML stays text. Deeper nesting than markdown-it allows would be dropped in silence, but
// `checkSize` refuses it long before.
const parser = new MarkdownIt({ html: false, linkify: true, breaks: true });
// Other schemes could run script, and a relative link would send part of the secret to this server.
parser.validateLink = (address) => /^(https?:\/\/[^/]|mailto:)/i.test(address);

const TASK = /^\[([ xX])\] /;
const ALIGNMENT = /^text-align:(left|center|right)$/;

/** Throws if rendering would leave out something that the sender wrote. */
export async function renderMarkdown(text: string): Promise<TreeNode[]> {
  const source = text.replace(/^\ufeff/, "");
  const env: Env = {};
  const tokens = parser.parse(source, env);
  if (dropsCells(source, tokens) || dropsAddress(tokens, env))
    throw new RangeError("Not all of it would be shown.");
  return toTree(tokens);
}

/** markdown-it gives a flat list of opening tags, leaves and closing tags. */
async function toTree(tokens: Token[]): Promise<TreeNode[]> {
  const root: TreeNode[] = [];
  const open = [root];
  for (const [index, token] of tokens.entries()) {
    const siblings = open.at(-1) ?? root;
    // The paragraphs of a tight list.
    if (token.hidden) continue;
    if (token.nesting === 1) {
      const children: TreeNode[] = [];
      siblings.push(toElement(token, children));
      open.push(children);
    } else if (token.nesting === -1) open.pop();
    else siblings.push(await toLeaf(token, tokens[index - 2]?.type === "list_item_open"));
  }
  return root;
}

function toElement(token: Token, children: TreeNode[]): TreeElement {
  const { tag } = token;
  const attribute = (name: string): string => String(token.attrGet(name) ?? "");
  if (tag === "a") return toLink(token, "href", children);
  if (tag === "ol")
    return { tag, props: { start: attribute("start") || 1, dir: "auto" }, children };
  // It may scroll sideways, which a keyboard can do only with the focus.
  if (tag === "table") return { tag, props: { tabIndex: 0 }, children };
  const alignment = ALIGNMENT.exec(attribute("style"))?.[1];
  if (alignment) return { tag, props: { "data-align": alignment }, children };
  // The page's own title and the subject come first.
  if (/^h\d$/.test(tag))
    return { tag: `h${Math.min(Number(tag[1]) + 2, 6)}`, props: { dir: "auto" }, children };
  return { tag, props: tag === "p" || tag === "ul" ? { dir: "auto" } : undefined, children };
}

async function toLeaf(token: Token, startsItem: boolean): Promise<TreeNode> {
  switch (token.type) {
    case "inline":
      return toInline(await toTree(token.children ?? []), startsItem);
    case "fence":
    case "code_block":
      return { tag: "pre", props: { dir: "ltr" }, children: await toCode(token) };
    case "code_inline":
      return { tag: "code", children: [token.content] };
    case "image": {
      // Loading it would tell its host who is reading, and when.
      const address = String(token.attrGet("src"));
      return toLink(token, "src", [token.content ? `${token.content} (${address})` : address]);
    }
    case "softbreak":
    case "hardbreak":
    case "hr":
      return { tag: token.tag };
    default:
      return token.content;
  }
}

function toInline(children: TreeNode[], startsItem: boolean): TreeElement {
  const [first, ...rest] = children;
  const task = startsItem && typeof first === "string" && TASK.exec(first);
  if (!task) return { tag: "span", children };
  const box = {
    tag: "input",
    props: { type: "checkbox", checked: task[1] !== " ", disabled: true },
  };
  return { tag: "label", children: [box, first.replace(TASK, ""), ...rest] };
}

/** Whatever follows the fence and is not a known language may be part of the secret, so it stays. */
async function toCode({ info, content }: Token): Promise<TreeNode[]> {
  const language = info.trim();
  if (!language) return [content];
  return (
    (await (await import("./code")).renderCode(content, language)) ?? [`${language}\n${content}`]
  );
}

/** The title shows where it really leads. */
function toLink(token: Token, attribute: "href" | "src", children: TreeNode[]): TreeElement {
  const href = String(token.attrGet(attribute));
  // markdown-it does not validate an empty address.
  if (!href) return { tag: "span", children };
  const title = `${href} ${token.attrGet("title") ?? ""}`.trim();
  return {
    tag: "a",
    props: { href, title, target: "_blank", rel: "noopener noreferrer nofollow" },
    children,
  };
}
