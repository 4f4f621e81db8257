import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { getTotals } from "../admin/overview";
import { db } from "../database";

interface Metrics {
  registry: Registry;
  requests: Histogram<"route" | "status">;
}

// Global, because `sealbin serve` and Next each load this module into the one process.
const holder = globalThis as { sealbinMetrics?: Metrics };

function metrics(): Metrics {
  if (holder.sealbinMetrics) return holder.sealbinMetrics;
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: "sealbin_request_seconds",
    help: "API requests served by this process.",
    labelNames: ["route", "status"] as const,
    registers: [registry],
  });
  return (holder.sealbinMetrics = { registry, requests });
}

export function recordRequest(route: string, status: number, seconds: number): void {
  metrics().requests.observe({ route, status }, seconds);
}

/** In Prometheus's text format. With the database down, the process's own figures still come. */
export async function renderMetrics(): Promise<string> {
  const instance = new Registry();
  const figures = await instanceFigures().catch(() => []);
  for (const [name, help, value] of [
    ["database_up", "Whether the database answers.", Number(figures.length > 0)] as const,
    ...figures,
  ]) {
    new Gauge({ name: `sealbin_${name}`, help, registers: [instance] }).set(value);
  }
  return `${await instance.metrics()}\n${await metrics().registry.metrics()}`;
}

async function instanceFigures(): Promise<[name: string, help: string, value: number][]> {
  const totals = await getTotals();
  return [
    ["live_secrets", "Secrets that can still be opened.", totals.liveSecrets],
    ["accounts", "Accounts.", totals.accounts],
    ["stored_bytes", "Bytes of files.", totals.storedBytes],
    ["stored_bytes_limit", "SEALBIN_MAX_TOTAL_SIZE.", totals.maxStoredBytes],
    [
      "pending_deliveries",
      "Webhook events yet to be delivered.",
      await db().delivery.count({ where: { nextAttemptAt: { not: null } } }),
    ],
    ["open_reports", "Abuse reports yet to be handled.", await db().report.count()],
  ];
}
