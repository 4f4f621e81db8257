// The provider is not registered globally: Next would then add spans that hold each page's path.
import type { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { config } from "../config";
import { log, summarize } from "../log";

export interface ServedRequest {
  requestId: string;
  route: string;
  status: number;
  ms: number;
}

const SERVER_SPAN = 1;
const ERROR_STATUS = 2;

let provider: Promise<BasicTracerProvider> | undefined;

export function traceRequest({ requestId, route, status, ms }: ServedRequest): void {
  if (!config().OTEL_EXPORTER_OTLP_ENDPOINT) return;
  const endTime = Date.now();
  const attributes = { "http.response.status_code": status, "sealbin.request_id": requestId };
  (provider ??= startProvider())
    .then((tracing) => {
      const span = tracing
        .getTracer("sealbin")
        .startSpan(route, { kind: SERVER_SPAN, startTime: endTime - ms, attributes });
      if (status >= 500) span.setStatus({ code: ERROR_STATUS });
      span.end(endTime);
    })
    .catch(logFailure);
}

export async function flushTraces(): Promise<void> {
  await provider?.then((tracing) => tracing.forceFlush()).catch(logFailure);
}

/** The exporter reads its endpoint and headers from OpenTelemetry's own variables. */
async function startProvider(): Promise<BasicTracerProvider> {
  const { BasicTracerProvider, BatchSpanProcessor } = await import("@opentelemetry/sdk-trace-base");
  const { OTLPTraceExporter } = await import("@opentelemetry/exporter-trace-otlp-http");
  const { resourceFromAttributes } = await import("@opentelemetry/resources");
  return new BasicTracerProvider({
    resource: resourceFromAttributes({
      "service.name": process.env.OTEL_SERVICE_NAME ?? "sealbin",
    }),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
}

function logFailure(error: unknown): void {
  log().warn({ error: summarize(error) }, "tracing failed");
}
