import type { Metadata } from "next";
import type { MessageKeys, Messages, NestedKeyOf } from "next-intl";
import { getTranslations } from "next-intl/server";

type Key = MessageKeys<Messages, NestedKeyOf<Messages>>;

/** A page's `generateMetadata`, with its title in the reader's language. */
export function titled(key: Key, more?: Metadata): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations())(key), ...more });
}
