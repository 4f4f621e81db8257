import { getRecoverySlot } from "@/lib/server/accounts/recovery";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("getRecoverySlot", ({ body }) => getRecoverySlot(body.proof));
