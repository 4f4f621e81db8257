"use client";

import { createContext, type ReactNode, use } from "react";

/** What the operator's settings mean for the pages. */
export interface Site {
  publicUrl?: string;
  /** The most that one secret's files may hold. */
  maxSize: { anonymous: number; account: number };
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
