import { readFileSync } from "node:fs";

export const MARKUP = `<img src=x onerror="window.injected=1"><b>`;

export const MARKDOWN = `# Release notes

Deploy with **care**, and read [the runbook](https://example.com/runbook).

- [x] Rotate the key
- [ ] Tell the team

| Host | Port |
| --- | --: |
| db.internal | 5432 |

> Never paste this into a chat.

\`\`\`js
const retries = 3; // enough
\`\`\`
`;

export const PYTHON = `def connect(host: str) -> Client:\n    # The token is rotated on Mondays\n    return Client(host, token="s3cr3t", retries=3)\n`;

export const DOTENV = `# staging\r\nexport API_KEY=sk_live_4eC39Hq\r\nDB_PASSWORD="pass word#1"\r\n`;

export const PNG = readFileSync("public/icon-192.png");

/** One second of silence, 8 bits at 8 kHz. */
export function sampleWav() {
  const header =
    "52494646641f000057415645666d74201000000001000100401f0000401f00000100080064617461401f0000";
  return Buffer.concat([Buffer.from(header, "hex"), Buffer.alloc(8000, 128)]);
}
