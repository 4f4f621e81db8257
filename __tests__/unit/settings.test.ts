import { parseSettings } from "@/lib/server/config/settings";

test("with nothing set, the server stays on loopback with rate limits on", () => {
  expect(parseSettings({ PORT: "" })).toMatchObject({
    PORT: 3000,
    HOST: "127.0.0.1",
    SEALBIN_RATE_LIMIT: true,
  });
});

test("values are read as people type them", () => {
  expect(
    parseSettings({
      PORT: " 8080 ",
      HOST: "[::1]",
      SEALBIN_URL: "HTTPS://Example.com/",
      SEALBIN_RATE_LIMIT: "OFF",
    }),
  ).toMatchObject({
    PORT: 8080,
    HOST: "::1",
    SEALBIN_URL: "https://example.com",
    SEALBIN_RATE_LIMIT: false,
  });
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["PORT", "80.5"],
  ["HOST", "localhost:3000"],
  ["SEALBIN_URL", "example.org"],
  ["SEALBIN_URL", "ftp://example.org"],
  ["SEALBIN_URL", "https://example.org/?a=1"],
  ["SEALBIN_URL", "https://me:hunter2@example.org"],
  ["DATABASE_URL", "mysql://root:hunter2@db/app"],
  ["SEALBIN_SECRET", "hunter2"],
  ["SEALBIN_RATE_LIMIT", "maybe"],
  ["SEALBIN_TRUSTED_PROXIES", "192.0.2.0/33"],
  ["SEALBIN_TRUSTED_PROXIES", "192.0.2"],
  ["SEALBIN_MAX_TOTAL_SIZE", "lots"],
  ["SEALBIN_MAX_EXPIRY", "400d"],
  ["SEALBIN_CORS_ORIGINS", "app.example.org"],
  ["SEALBIN_IMPRINT", "/missing/imprint.txt"],
  ["SEALBIN_LOGO", "missing.png"],
  ["SEALBIN_STORE", "floppy"],
  ["SEALBIN_LOG_LEVEL", "loud"],
])("%s=%s is refused by name, without repeating the value", (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
  expect(() => parseSettings({ [name]: value })).not.toThrow(value);
});

test.each([
  ["1048576", 2 ** 20],
  ["1.5 GiB", 1.5 * 2 ** 30],
  ["100mb", 1e8],
  ["0", 0],
])("the size %s is %d bytes", (text, bytes) => {
  expect(parseSettings({ SEALBIN_MAX_TOTAL_SIZE: text }).SEALBIN_MAX_TOTAL_SIZE).toBe(bytes);
});

test("a store names the settings that it lacks", () => {
  expect(() => parseSettings({ SEALBIN_STORE: "s3" })).toThrow("SEALBIN_S3_URL must be set");
});

test("the instance's webhook may point only where any other may", () => {
  const settings = {
    SEALBIN_WEBHOOK_URL: "https://127.0.0.1/hook",
    SEALBIN_WEBHOOK_SECRET: `whsec_${"A".repeat(44)}`,
  };
  expect(() => parseSettings(settings)).toThrow(/^SEALBIN_WEBHOOK_URL cannot be used/);
  expect(() => parseSettings({ ...settings, SEALBIN_WEBHOOK_NETWORKS: "127.0.0.1" })).not.toThrow();
});
