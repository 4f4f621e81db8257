import { accountOperations } from "./accounts";
import { adminOperations } from "./admin";
import { apiKeyOperations, instanceOperations, webhookOperations } from "./automation";
import { fileOperations } from "./files";
import { mailboxOperations } from "./mailboxes";
import type { Operations } from "./operation";
import { secretOperations } from "./secrets";
import { vaultOperations } from "./vault";

/** The API reference's chapters. */
export const operationGroups = {
  Secrets: secretOperations,
  Files: fileOperations,
  "Requests and handovers": mailboxOperations,
  Instance: instanceOperations,
  "API keys": apiKeyOperations,
  Webhooks: webhookOperations,
  Accounts: accountOperations,
  Vault: vaultOperations,
  Admin: adminOperations,
} satisfies Record<string, Operations>;

type Group = (typeof operationGroups)[keyof typeof operationGroups];
type Merged<Union> = (Union extends unknown ? (all: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** Every call under `/api/v1`. */
export const operations = Object.assign({}, ...Object.values(operationGroups)) as Merged<Group>;

export type OperationName = keyof typeof operations;
