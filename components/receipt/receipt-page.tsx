"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { Loading, Panel } from "@/components/shared/panel";
import {
  exposesKey,
  formatReceiptLink,
  parseReceiptLink,
  type ReceiptLink,
} from "@/lib/crypto/link";
import { LiveReceipt } from "./live-receipt";

type Address = { link: ReceiptLink; exposed: boolean } | "incomplete";

export function ReceiptPage(): ReactNode {
  const t = useTranslations("receipt.page");
  const [address, setAddress] = useState<Address>();

  useEffect(() => {
    const read = (): void => setAddress(readAddress());
    // Deferred until Next's router is listening, so that it learns of a repaired address.
    const timer = setTimeout(read);
    addEventListener("hashchange", read);
    return () => {
      clearTimeout(timer);
      removeEventListener("hashchange", read);
    };
  }, []);

  if (!address) return <Loading>{t("loading")}</Loading>;
  if (address === "incomplete") {
    return (
      <Panel
        icon={SearchX}
        tone="warning"
        title={t("incomplete.title")}
        lead={t("incomplete.lead")}
      />
    );
  }
  return <LiveReceipt key={formatReceiptLink("", address.link)} {...address} />;
}

/** Leaves the repaired link in the address bar, where it can be bookmarked. */
function readAddress(): Address {
  const address = location.href.slice(location.origin.length);
  try {
    const link = parseReceiptLink(address);
    history.replaceState(null, "", formatReceiptLink(BASE_PATH, link));
    return { link, exposed: exposesKey(address) };
  } catch {
    return "incomplete";
  }
}
