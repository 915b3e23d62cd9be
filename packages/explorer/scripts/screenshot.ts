// Takes the picture in the manual. Usage: npx tsx packages/explorer/scripts/screenshot.ts

import { join } from "node:path";
import { compiled, explore, launch, ROOT } from "./browser.ts";

const explorer = await explore();
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme: "light" });
  await compiled(page, () => page.goto(explorer.url));
  await page.getByRole("button", { name: "Graph" }).click();
  await page.getByRole("button", { name: "Fit" }).click();
  await page.locator(".graph .block").first().waitFor();
  await page
    .locator("[data-pane=tal] .cm-line", { hasText: /^ +call/ })
    .first()
    .hover({ position: { x: 30, y: 5 } });
  await page.locator("[data-part=Roots]").waitFor();
  await page.screenshot({ path: join(ROOT, "docs/images/explorer.png") });
} finally {
  await browser.close();
  explorer.stop();
}
