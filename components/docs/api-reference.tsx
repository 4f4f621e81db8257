import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { PageHeader } from "@/components/shared/page-header";
import { Card } from "@/components/ui/card";
import { API_ERRORS } from "@/lib/protocol/errors";
import { CLAIM_HEADER, CONFIRMATION_HEADER, MANAGE_HEADER } from "@/lib/protocol/limits";
import { INTRODUCTION } from "@/lib/protocol/openapi";
import { operationGroups } from "@/lib/protocol/operations";
import type { Access, Operation } from "@/lib/protocol/operations/operation";
import { SchemaTable } from "./schema-table";

const CALLERS: Record<Access, string> = {
  public: "Anyone may call it.",
  apiKey: "It needs an API key, as Authorization: Bearer.",
  manage: `It needs the secret's manage token in the ${MANAGE_HEADER} header.`,
  claim: `It needs a live claim in the ${CLAIM_HEADER} header.`,
  session: "It needs a signed-in browser. An API key will not do.",
  admin: "It needs a browser signed in as an admin.",
  confirmed: `It needs a signed-in browser, with fresh proof in the ${CONFIRMATION_HEADER} header.`,
};

export function ApiReference(): ReactNode {
  return (
    // Like the API itself, its reference is in English alone.
    <div lang="en" dir="ltr" className="space-y-4">
      <PageHeader title="API reference" lead={INTRODUCTION} />
      <p className="text-sm">
        Every path is under <code>{BASE_PATH}/api/v1</code>. Get this as{" "}
        <a href={`${BASE_PATH}/api/v1/openapi.json`} download className="link">
          OpenAPI 3.1
        </a>
        , or skip the cryptography with the{" "}
        <a href={`${BASE_PATH}/sealbin.mjs`} download className="link">
          command-line client
        </a>
        , one file for Node 20: <code>node sealbin.mjs --help</code>
      </p>
      {Object.entries(operationGroups).map(([title, group]) => (
        <Card key={title}>
          <h2 className="font-semibold">{title}</h2>
          <div className="divide-y *:last:pb-0">
            {Object.entries<Operation>(group).map(([name, operation]) => (
              <OperationEntry key={name} id={name} operation={operation} />
            ))}
          </div>
        </Card>
      ))}
      <Card>
        <h2 className="mb-2 font-semibold">Errors</h2>
        <dl className="divide-y text-sm">
          {Object.entries(API_ERRORS).map(([code, { status, title }]) => (
            <div key={code} className="grid gap-x-4 py-1.5 sm:grid-cols-[16rem_1fr]">
              <dt className="font-mono text-[0.8125rem]/5">
                {status} {code}
              </dt>
              <dd className="text-muted-foreground">{title}</dd>
            </div>
          ))}
        </dl>
      </Card>
    </div>
  );
}

function OperationEntry({ id, operation }: { id: string; operation: Operation }): ReactNode {
  const { call, summary, access, query, body, reply, bytes } = operation;
  const [method, path] = call.split(" ");
  return (
    <details id={id} className="group py-3">
      <summary className="flex cursor-pointer list-none gap-2 rounded-md [&::-webkit-details-marker]:hidden">
        <ChevronRight className="mt-0.5 text-muted-foreground transition-transform group-open:rotate-90" />
        <div className="min-w-0">
          <h3 className="font-mono text-sm wrap-anywhere">
            <span className="font-semibold text-primary">{method}</span> {path}
          </h3>
          <p className="mt-0.5 text-sm text-muted-foreground">{summary}</p>
        </div>
      </summary>
      <div className="space-y-3 pt-3 sm:ps-6">
        <p className="text-sm">
          {CALLERS[access]} {bytes && `The ${bytes} is raw bytes.`}{" "}
          {!reply && bytes !== "reply" && "It answers 204."}
        </p>
        {query && <SchemaTable title="Query" schema={query} />}
        {body && <SchemaTable title="Request" schema={body} />}
        {reply && <SchemaTable title="Reply" schema={reply} />}
      </div>
    </details>
  );
}
