import { z } from "zod";
import { parseNetwork } from "./network";

const LIST = { error: "must list 1 to 100" };
const COUNTRY_NAMES = new Intl.DisplayNames("en", { type: "region", fallback: "none" });

const network = z
  .string({ error: "must be a string" })
  .trim()
  .refine(parseNetwork, { error: "must be an IP address or a CIDR range, such as 192.0.2.0/24" });

/** "UK" has a name, but no proxy ever reports it, so it would shut everyone out. */
const country = z
  .string({ error: "must be a string" })
  .trim()
  .toUpperCase()
  .refine((code) => /^[A-Z]{2}$/.test(code) && !/UK|EU|ZZ/.test(code) && COUNTRY_NAMES.of(code), {
    error: "must be a two-letter ISO 3166 code, such as DE or GB",
  });

const ASN = { error: "must be a network's number, such as 64496" };

export const allowRules = z
  .strictObject({
    ips: z
      .array(network, LIST)
      .min(1, LIST)
      .max(100, LIST)
      .optional()
      .describe("IPv4 or IPv6 addresses and CIDR ranges."),
    countries: z
      .array(country, LIST)
      .min(1, LIST)
      .max(100, LIST)
      .optional()
      .describe("ISO 3166 codes."),
    asns: z
      .array(
        z
          .int(ASN)
          .min(1, ASN)
          .max(2 ** 32 - 1, ASN),
        LIST,
      )
      .min(1, LIST)
      .max(100, LIST)
      .optional(),
  })
  .describe("A reader must match one item of every list that is given.");
