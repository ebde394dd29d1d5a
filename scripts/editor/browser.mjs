import { chromium } from "playwright-core";
import { which } from "../run.mjs";

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  return process.env.CHROMIUM ?? names.map(which).find(Boolean);
}

/** A headless browser that can reach this machine alone. */
export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Chromium is needed: put it on PATH, or set CHROMIUM to its path");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--disable-gpu",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

export async function newPage(browser, options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, permissions, ...options });
  context.setDefaultTimeout(120_000);
  return context.newPage();
}
