import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { version } from "@/package.json";
import { Folder } from "./folder";
import { addRequestTools } from "./request-tools";
import { addSecretTools } from "./secret-tools";

/** The tools that touch files exist only if a folder is given. */
export async function serveMcp({ dir, url }: { dir?: string; url?: string }): Promise<void> {
  const mcp = new McpServer({ name: "sealbin", version });
  const folder = dir ? await Folder.at(dir) : undefined;
  addSecretTools(mcp, url, folder);
  addRequestTools(mcp, url, folder);
  await mcp.connect(new StdioServerTransport());
}
