import { existsSync } from "node:fs";
import path from "node:path";
import puppeteer from "puppeteer-core";

const NO_BACKGROUND_NETWORKING = {
  "app.normandy.enabled": false,
  "app.update.auto": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.prefetch-next": false,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

/** Localhost is never proxied, so this catches only what the list above misses. */
const allElseThrough = (port) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
});

function findFirefox() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const chosen = process.env.SEALBIN_TEST_FIREFOX;
  const found = (chosen ? [chosen] : folders.map((folder) => path.join(folder, "firefox"))).find(
    existsSync,
  );
  if (!found) throw new Error("Install Firefox, or set SEALBIN_TEST_FIREFOX to its path.");
  return found;
}

export function launchFirefox({ downloads, proxyPort }) {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 1400 },
    // Without it, a released Firefox ignores services.settings.server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: {
      ...NO_BACKGROUND_NETWORKING,
      ...allElseThrough(proxyPort),
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
}
