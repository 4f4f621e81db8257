import { lookup } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { Webhook } from "standardwebhooks";
import { SealbinError } from "@/lib/protocol/errors";
import { config } from "../config";
import { errorCode } from "../log";
import { checkDestination, mayConnect, refusedAddress } from "./destination";

export interface Message {
  id: string;
  url: string;
  secret: string;
  payload: string;
}

export interface Attempt {
  delivered: boolean;
  /** For the delivery log. It never quotes the receiver's reply. */
  outcome: string;
}

const TIMEOUT_MS = 10_000;
const FAILURES: Record<string, string> = {
  LATE: "No answer in time",
  ABORT_ERR: "The server stopped waiting for the answer",
};

export async function send(message: Message, stopping?: AbortSignal): Promise<Attempt> {
  try {
    const status = await post(message, stopping);
    const isRedirect = status >= 300 && status < 400;
    return {
      delivered: status >= 200 && status < 300,
      outcome: `HTTP ${status}${isRedirect ? ", and redirects are not followed" : ""}`,
    };
  } catch (error) {
    const code = errorCode(error) ?? "unknown";
    const failure = FAILURES[code] ?? `Could not connect (${code})`;
    return { delivered: false, outcome: error instanceof SealbinError ? error.message : failure };
  }
}

function post(
  { id, url: address, secret, payload }: Message,
  stopping?: AbortSignal,
): Promise<number> {
  const allowed = config().SEALBIN_WEBHOOK_NETWORKS ?? [];
  const url = checkDestination(address, allowed);
  // The socket connects to the very addresses that are checked here, so a name cannot change between.
  const checkedLookup: LookupFunction = (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const usable = error
        ? []
        : found.filter(({ address }) => mayConnect(url.protocol, address, allowed));
      if (!usable[0]) done(error ?? refusedAddress(), []);
      else if (options.all) done(null, usable);
      else done(null, usable[0].address, usable[0].family);
    });
  const now = new Date();
  const headers = {
    "Content-Type": "application/json",
    "User-Agent": "Sealbin",
    "webhook-id": id,
    "webhook-timestamp": Math.floor(now.getTime() / 1000),
    "webhook-signature": new Webhook(secret).sign(id, now, payload),
  };

  return new Promise((resolve, reject) => {
    const options = {
      method: "POST",
      headers,
      agent: false,
      lookup: checkedLookup,
      signal: stopping,
    };
    const request = (url.protocol === "https:" ? https : http).request(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    const timer = setTimeout(
      () => request.destroy(Object.assign(new Error(), { code: "LATE" })),
      TIMEOUT_MS,
    );
    request
      .on("close", () => {
        clearTimeout(timer);
        // After a 101, this is all that Node says.
        reject(Object.assign(new Error(), { code: "CLOSED" }));
      })
      .on("error", reject)
      .end(payload);
  });
}
