import { createElement, type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { cn } from "@/components/ui/utils";
import type { FormattedProps } from "./formatted";
import { PlainText } from "./plain-text";
import type { Source } from "./render";
import type { TreeNode } from "./render/tree";
import "./highlight.css";
import "./rendered.css";

/** Generous, since it includes the worker's download and the plain text is shown meanwhile. */
const PATIENCE_MS = 15_000;

/** Markdown or code. A worker parses it, so no input can freeze the tab. */
export function Rendered({
  text,
  format,
  language,
  wraps = true,
  onFailed,
}: FormattedProps): ReactNode {
  const [content, setContent] = useState<ReactNode[]>();
  const fail = useEffectEvent(onFailed);
  useEffect(() => {
    const worker = new Worker(new URL("./render/worker.ts", import.meta.url));
    const stop = (): void => {
      clearTimeout(timer);
      worker.terminate();
    };
    const finish = (tree?: TreeNode[] | null): void => {
      stop();
      if (tree) setContent(tree.map(toElement));
      else fail();
    };
    const timer = setTimeout(finish, PATIENCE_MS);
    worker.onmessage = ({ data }: MessageEvent<TreeNode[] | null>) => finish(data);
    worker.onerror = (event) => {
      event.preventDefault();
      finish();
    };
    worker.postMessage({ text, format, language } satisfies Source);
    return stop;
  }, [text, format, language]);

  if (!content) return <PlainText text={text} />;
  return format === "markdown" ? (
    <div dir="auto" className="markdown">
      {content}
    </div>
  ) : (
    <pre
      dir="ltr"
      className={cn("numbered text-sm/6", wraps && "wrap-anywhere whitespace-pre-wrap")}
    >
      {content}
    </pre>
  );
}

/** Elements and text nodes: no string is ever parsed as HTML. */
function toElement(node: TreeNode, key: number): ReactNode {
  if (typeof node === "string") return node;
  return createElement(node.tag, { ...node.props, key }, node.children?.map(toElement));
}
