import type { MetadataRoute } from "next";

/** Links stay crawlable on purpose: only a crawler that may fetch one sees its `noindex`. */
export default function robots(): MetadataRoute.Robots {
  return { rules: { userAgent: "*", disallow: "/api/" } };
}
