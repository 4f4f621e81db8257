import { connection } from "next/server";
import type { ReactNode } from "react";
import { Frame, type FrameProps } from "@/components/site/frame";
import type { Brand } from "@/components/site/logo";
import { config } from "@/lib/server/config";

export function brand(): Brand {
  return { name: config().SEALBIN_NAME, hasLogo: Boolean(config().SEALBIN_LOGO) };
}

/** The frame, with the operator's name and pages. */
export async function SiteFrame(
  props: Pick<FrameProps, "header" | "children">,
): Promise<ReactNode> {
  await connection();
  const { SEALBIN_IMPRINT, SEALBIN_PRIVACY } = config();
  const links = {
    "/docs/api": "API and command line",
    ...(SEALBIN_IMPRINT && { "/imprint": "Imprint" }),
    ...(SEALBIN_PRIVACY && { "/privacy": "Privacy" }),
  };
  return <Frame brand={brand()} links={links} {...props} />;
}
