import { useTranslations } from "next-intl";
import { type RefObject, useEffect } from "react";

/** Names, in the reader's language, the elements that pdf.js adds to the container. */
export function useLabels(containerRef: RefObject<HTMLElement | null>, total: number): void {
  const t = useTranslations("pdf");
  useEffect(() => {
    const container = containerRef.current!;
    const labels = [
      [".annotationEditorLayer > [role=application]", "aria-label", t("mark")],
      [".deleteButton", "aria-label", t("removeMark")],
      // A highlight is named after its text, which its own role does not allow.
      [".highlightEditor[role=mark]", "role", "group"],
      [".freeTextEditor .internal", "aria-label", t("typeHere")],
      [".freeTextEditor .internal", "default-content", t("typeHere")],
      [".annotationLayer img", "alt", t("note")],
      ["[data-internal-link] a:not([title])", "aria-label", t("internalLink")],
    ] as const;
    const label = (scope: Element): void => {
      for (const [selector, attribute, text] of labels)
        for (const element of scope.querySelectorAll(selector))
          element.setAttribute(attribute, text);
    };
    container.querySelectorAll(".page").forEach((page, index) => {
      page.setAttribute("aria-label", t("page", { page: index + 1, total }));
    });
    label(container);
    const additions = new MutationObserver((records) => {
      new Set(records.map(({ target }) => (target as Element).closest(".page"))).forEach(
        (page) => page && label(page),
      );
    });
    additions.observe(container, { subtree: true, childList: true });
    return () => additions.disconnect();
  }, [containerRef, t, total]);
}
