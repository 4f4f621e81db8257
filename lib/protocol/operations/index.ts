import { accountOperations } from "./accounts";
import { secretOperations } from "./secrets";
import { vaultOperations } from "./vault";

/** Every call under `/api/v1`. */
export const operations = { ...secretOperations, ...accountOperations, ...vaultOperations };

export type OperationName = keyof typeof operations;
