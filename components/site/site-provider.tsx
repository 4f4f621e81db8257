"use client";

import { createContext, type ReactNode, use } from "react";
import type { InstanceConfig } from "@/lib/protocol/instance";

/** What the operator's settings mean for the pages. */
export interface Site extends InstanceConfig {
  publicUrl?: string;
  /** The sign-in provider has just vouched for this visitor. */
  hasOidcIdentity: boolean;
}

const SiteContext = createContext<Site | undefined>(undefined);

export function SiteProvider({ site, children }: { site: Site; children: ReactNode }): ReactNode {
  return <SiteContext value={site}>{children}</SiteContext>;
}

export function useSite(): Site {
  const site = use(SiteContext);
  if (!site) throw new Error("useSite needs a SiteProvider.");
  return site;
}

/** What links start with. Only for parts of a page that appear in the browser. */
export function useLinkBase(): string {
  return useSite().publicUrl ?? location.origin;
}
