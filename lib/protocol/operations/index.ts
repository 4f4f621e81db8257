import { accountOperations } from "./accounts";
import { fileOperations } from "./files";
import { secretOperations } from "./secrets";
import { vaultOperations } from "./vault";

/** Every call under `/api/v1`. */
export const operations = {
  ...secretOperations,
  ...fileOperations,
  ...accountOperations,
  ...vaultOperations,
};

export type OperationName = keyof typeof operations;
