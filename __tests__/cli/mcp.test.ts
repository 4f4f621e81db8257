import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createSecret } from "@/lib/client";
import { connectMcp, scratch } from "../support/cli";
import { withListedSize } from "../support/damaged";
import { chunkPaths, noise } from "../support/files";
import { stack } from "../support/stack";

let mcp, folder, outside;
beforeAll(async () => {
  [folder, outside] = [scratch(), scratch()];
  writeFileSync(path.join(folder, "token"), "file-canary");
  writeFileSync(path.join(outside, "private"), "outside");
  symlinkSync(outside, path.join(folder, "escape"));
  mcp = await connectMcp(["--dir", folder]);
});
afterAll(() => mcp.client.close());

test("without a folder, no tool touches files", async () => {
  const { client } = await connectMcp();
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    "create_secret",
    "open_secret",
    "secret_status",
    "revoke_secret",
    "reply_to_request",
  ]);
  await client.close();
});

test("a secret is created, watched, opened and revoked", async () => {
  const { link, receiptLink } = await mcp.call("create_secret", {
    text: "hunter2",
    views: 2,
    expires: "1h",
    password: "482913",
  });
  expect(await mcp.call("open_secret", { link })).toMatchObject({
    isError: true,
    code: "password_required",
  });
  expect(await mcp.call("open_secret", { link, password: "482913" })).toMatchObject({
    text: "hunter2",
    viewsLeft: 1,
  });
  expect(await mcp.call("secret_status", { link: receiptLink })).toMatchObject({
    state: "opened",
    failedAttempts: 0,
  });
  expect(await mcp.call("revoke_secret", { receiptLink })).toMatchObject({ state: "revoked" });
});

test("a file goes out and comes in without entering the conversation", async () => {
  const shared = await mcp.call("share_file", { path: "token" });
  expect(await mcp.call("open_secret", shared)).toMatchObject({
    isError: true,
    error: expect.stringContaining("No view was used"),
  });
  const opened = await mcp.call("open_to_file", { link: shared.link, path: "new/copy" });
  const copy = path.join(folder, "new/copy");
  expect([readFileSync(copy, "utf8"), statSync(copy).mode & 0o777]).toEqual(["file-canary", 0o600]);
  expect(JSON.stringify([shared, opened])).not.toContain("file-canary");
});

test("no path leads out of the folder or over a file, and trying costs no view", async () => {
  const { link } = await mcp.call("create_secret", { text: "x" });
  for (const escape of [outside, path.relative(folder, outside), "escape"]) {
    expect((await mcp.call("share_file", { path: `${escape}/private` })).error).toContain(
      "outside",
    );
    expect((await mcp.call("open_to_file", { link, path: `${escape}/new/file` })).error).toContain(
      "outside",
    );
  }
  expect((await mcp.call("open_to_file", { link, path: "token" })).error).toContain(
    "exists already",
  );
  expect(readdirSync(outside)).toEqual(["private"]);
  expect((await mcp.call("secret_status", { link })).viewsLeft).toBe(1);
});

test("damage is named, with no claim to try again, and text that survives it is kept", async () => {
  const files = [{ name: "a", content: noise(3000) }];
  const { id, link } = await createSecret({ files }, { baseUrl: stack.primary });
  rmSync((await chunkPaths(id))[0]);
  expect(await mcp.call("open_to_file", { link, path: "lost" })).toEqual({
    isError: true,
    code: "damaged",
    error: expect.any(String),
  });

  const partly = await withListedSize("kept", 2 ** 40);
  expect(await mcp.call("open_to_file", { link: partly.link, path: "kept" })).toMatchObject({
    filesError: expect.stringContaining("does not match"),
  });
  expect(readFileSync(path.join(folder, "kept"), "utf8")).toBe("kept");
});
