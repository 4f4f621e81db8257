import { freePort, launch, tempFolder, until } from "./servers";
import { rmSync } from "node:fs";

/** A local S3 server, and the settings that point Sealbin at it. */
export async function startS3() {
  const [folder, port] = [tempFolder(), await freePort()];
  // Its listings use DES.
  const command = [process.execPath, "--openssl-legacy-provider", "node_modules/.bin/s3rver"];
  command.push(
    "-s",
    "-d",
    folder,
    "-a",
    "127.0.0.1",
    "-p",
    String(port),
    "--configure-bucket",
    "files",
  );
  const server = await launch({ folder, command });
  const url = `http://127.0.0.1:${port}/files`;
  await until(async () => (await fetch(url).catch(() => undefined))?.ok);
  return {
    bucket: { url, region: "us-east-1", accessKeyId: "S3RVER", secretAccessKey: "S3RVER" },
    env: {
      SEALBIN_STORE: "s3",
      SEALBIN_S3_URL: url,
      SEALBIN_S3_ACCESS_KEY_ID: "S3RVER",
      SEALBIN_S3_SECRET_ACCESS_KEY: "S3RVER",
    },
    stop: () => server.stop().then(() => rmSync(folder, { recursive: true })),
  };
}
