import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { version } from "@/package.json";
import { Folder } from "./folder";
import { addSecretTools } from "./secret-tools";

/** The tools that touch files exist only if a folder is given. */
export async function serveMcp({ dir, url }: { dir?: string; url?: string }): Promise<void> {
  const mcp = new McpServer({ name: "sealbin", version });
  addSecretTools(mcp, url, dir ? await Folder.at(dir) : undefined);
  await mcp.connect(new StdioServerTransport());
}
