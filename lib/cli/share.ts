import { type Command, InvalidArgumentError } from "commander";
import { renderUnicodeCompact } from "uqr";
import { createSecret, type SecretInput } from "@/lib/client";
import type { Lifetime } from "@/lib/client/create";
import type { Presentation } from "@/lib/crypto/envelope";
import { MAX_EXPIRY_SECONDS, MAX_VIEWS, MIN_EXPIRY_SECONDS } from "@/lib/protocol/limits";
import { parseRules } from "@/lib/client/rules";
import { parseDuration } from "@/lib/protocol/duration";
import { requireServer, urlOption } from "./config";
import { askPassword, interruption, printLine, showProgress, tell } from "./terminal";

export interface ShareFlags {
  expires?: Lifetime;
  views?: number | "unlimited";
  subject?: string;
  password?: boolean;
  label?: string;
  webhook?: string;
  allowIp?: string[];
  allowCountry?: string[];
  allowAsn?: string[];
  notBefore?: Date;
  recipientMayDestroy?: boolean;
  /** False after --no-trace. */
  trace: boolean;
  split?: boolean;
  qr?: boolean;
  json?: boolean;
  url?: string;
}

type Content = Pick<SecretInput, "text" | "files" | "subject" | keyof Presentation>;

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withShareFlags(command: Command): Command {
  return command
    .option(
      "-e, --expires <when>",
      "30m, 1h, 7d, or a time such as 2030-01-31T09:00Z (default: 1d)",
      parseExpiry,
    )
    .option("-v, --views <count>", `1 to ${MAX_VIEWS}, or "unlimited" (default: 1)`, parseViews)
    .option("-s, --subject <text>", "a title, encrypted with the secret")
    .option("-p, --password", "ask for a password that the recipient will need")
    .option("--label <text>", "a tag for receipts and webhooks; NOT encrypted")
    .option("--webhook <address>", "told when the secret is opened or ends")
    .option(
      "--allow-ip <range>",
      "only from this address or CIDR range; may be repeated",
      collectRule,
    )
    .option(
      "--allow-country <code>",
      "only from this country, such as DE; may be repeated",
      collectRule,
    )
    .option("--allow-asn <number>", "only from this network; may be repeated", collectRule)
    .option("--not-before <when>", "not readable until then: 1h, or a time", (text) => {
      const { expiresIn = 0, expiresAt } = parseExpiry(text);
      return expiresAt ?? new Date(Date.now() + expiresIn * 1000);
    })
    .option("--recipient-may-destroy", "let the recipient erase it")
    .option("--no-trace", "keep no receipt, times or owner")
    .option("--split", "print the link without its key, and the key on standard error")
    .option("--qr", "also show the link as a QR code, on standard error")
    .option("--json", "print everything as JSON in place of the link")
    .addOption(urlOption());
}

/** The content is read last, so that a mistake in the settings is told before a pipe is drained. */
export async function share(flags: ShareFlags, readContent: () => Promise<Content>): Promise<void> {
  const server = await requireServer(flags.url);
  const allow = parseRules({
    ips: flags.allowIp?.join(),
    countries: flags.allowCountry?.join(),
    asns: flags.allowAsn?.join(),
  });
  const content = await readContent();
  const password = flags.password
    ? await askPassword({ isNew: true })
    : process.env.SEALBIN_PASSWORD;
  const signal = interruption();
  // A read from an idle pipe would otherwise outwait the signal.
  signal.addEventListener("abort", () => process.stdin.destroy());
  const shared = await createSecret(
    {
      ...content,
      ...flags.expires,
      subject: flags.subject ?? content.subject,
      password,
      maxViews: flags.views === "unlimited" ? null : flags.views,
      allow,
      notBefore: flags.notBefore,
      recipientMayDestroy: flags.recipientMayDestroy,
      noTrace: !flags.trace || undefined,
      label: flags.label,
      webhook: flags.webhook ? { url: flags.webhook } : undefined,
      onProgress: ({ bytes, total, retrying }) => showProgress("Sending", bytes, total, retrying),
    },
    { ...server, signal },
  );

  const link = flags.split ? shared.split.link : shared.link;
  if (flags.qr) tell(renderUnicodeCompact(link, { border: 2 }));
  if (flags.json) return printLine(JSON.stringify({ ...shared, link }));
  tell(
    `Views: ${shared.maxViews ?? "unlimited"}. Expires: ${shared.expiresAt}.${password ? " It needs its password." : ""}`,
  );
  tell(`${flags.trace ? "Receipt" : "To revoke"}: ${shared.receiptLink}`);
  if (flags.split) tell(`Key: ${shared.split.key}`);
  if (shared.webhookSecret) tell(`Webhook secret: ${shared.webhookSecret}`);
  await printLine(link);
}

/** An unset shell variable must not leave a secret open to everyone. */
function collectRule(value: string, earlier?: string[]): string[] {
  if (/[^\s,;]/.test(value)) return collect(value, earlier);
  throw new InvalidArgumentError("It is empty.");
}

const TIME_WITH_ZONE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/i;

export function parseExpiry(text: string): Lifetime {
  const expiresAt = TIME_WITH_ZONE.test(text.trim()) ? new Date(text.trim()) : undefined;
  const seconds = expiresAt ? (expiresAt.getTime() - Date.now()) / 1000 : parseDuration(text);
  if (seconds >= MIN_EXPIRY_SECONDS && seconds <= MAX_EXPIRY_SECONDS)
    return expiresAt ? { expiresAt } : { expiresIn: seconds };
  throw new InvalidArgumentError(
    "Give 1 minute to 365 days, as in 30m, 1h or 7d, or a time with its zone.",
  );
}

function parseViews(text: string): number | "unlimited" {
  if (/^unlimited$/i.test(text)) return "unlimited";
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_VIEWS) return Number(text);
  throw new InvalidArgumentError(`Give 1 to ${MAX_VIEWS}, or "unlimited".`);
}
