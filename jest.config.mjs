const config = {
  roots: ["__tests__"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.[cm]?[jt]s$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // These ship as ES modules only, or use import().
  transformIgnorePatterns: [
    "/node_modules/(?!@scure|@noble|@formatjs|@codemirror/language-data|client-zip|file-type|strtok3|token-types|@tokenizer|@borewit|uint8array-extras)",
  ],
  moduleNameMapper: { "^@/(.*)$": "<rootDir>/$1" },
  setupFiles: ["./__tests__/support/seed.ts"],
  globalSetup: "./__tests__/support/start-stack.ts",
  globalTeardown: "./__tests__/support/stop-stack.ts",
  testTimeout: 60_000,
  // One more than two cores, since many tests wait for a server.
  maxWorkers: 3,
};

export default config;
