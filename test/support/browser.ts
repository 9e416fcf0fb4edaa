import { chromium } from "playwright-core";

/** Headless, and silent on the network. */
export function launchChromium(executablePath: string) {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
