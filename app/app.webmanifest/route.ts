import type { MetadataRoute } from "next";
import { getLocale, getTranslations } from "next-intl/server";
import { directionOf } from "@/components/language/languages";
import { config } from "@/lib/server/config";

/** Not Next's `manifest.ts`, which every page would link at once. Addresses are relative, for a sub-path. */
export async function GET(): Promise<Response> {
  const t = await getTranslations();
  const language = await getLocale();
  const manifest: MetadataRoute.Manifest = {
    name: config().SEALBIN_NAME,
    description: t("site.description"),
    lang: language,
    dir: directionOf(language),
    start_url: "./",
    scope: "./",
    display: "standalone",
    theme_color: "#0b6e65",
    background_color: "#f6f9f8",
    icons: [
      { src: "icon-192.png", sizes: "192x192", type: "image/png" },
      { src: "icon-512.png", sizes: "512x512", type: "image/png" },
      { src: "icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
    ],
    shortcuts: [
      { name: t("compose.share.fromClipboard"), url: "share" },
      { name: t("compose.open.title"), url: "open" },
    ],
    share_target: {
      action: "share-target/receive",
      // A GET would put the text in an address, and so in the browser's history.
      method: "POST",
      enctype: "multipart/form-data",
      params: {
        title: "title",
        text: "text",
        url: "url",
        files: [{ name: "files", accept: "*/*" }],
      },
    },
  };
  return Response.json(manifest, { headers: { "Content-Type": "application/manifest+json" } });
}
