import { endpoint } from "@/lib/server/http/endpoint";
import { describeInstance } from "@/lib/server/instance";

export const GET = endpoint("getConfig", ({ request }) =>
  Promise.resolve(describeInstance(request.headers)),
);
