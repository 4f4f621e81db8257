"use client";

import { createContext, type ReactNode, use } from "react";

/** What the operator's settings mean for the pages. */
export interface Site {
  publicUrl?: string;
}

const SiteContext = createContext<Site>({});

export function SiteProvider({ site, children }: { site: Site; children: ReactNode }): ReactNode {
  return <SiteContext value={site}>{children}</SiteContext>;
}

/** What links start with. Only for parts of a page that appear in the browser. */
export function useLinkBase(): string {
  return use(SiteContext).publicUrl ?? location.origin;
}
