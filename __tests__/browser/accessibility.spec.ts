import { violations } from "../support/axe";
import {
  button,
  clipboard,
  copyField,
  expect,
  field,
  heading,
  shownSecret,
  test,
} from "../support/browser";
import { TOURS } from "../support/tour";

test.use({ viewport: { width: 320, height: 640 } });

for (const [name, tour] of Object.entries(TOURS)) {
  test(`${name}: every screen fits 320 px, and passes axe in both themes`, async ({
    page,
    device,
  }) => {
    test.slow();
    const at = async (shown, screen) => {
      await shown.emulateMedia({ colorScheme: "light" });
      expect.soft(await violations(shown), screen).toEqual([]);
      // A theme changes nothing but colours.
      await shown.emulateMedia({ colorScheme: "dark" });
      expect.soft(await violations(shown, "color-contrast"), `${screen}, dark`).toEqual([]);
      expect
        .soft(await shown.evaluate(() => document.documentElement.scrollWidth), screen)
        .toBe(320);
    };
    await tour(page, at, await device());
  });
}

test("the checks find a missing label and faint text", async ({ page }) => {
  await page.setContent('<html lang="en"><title>Faults</title><input><p style="color: #ddd">Faint');
  const rules = async (rule) => (await violations(page, rule)).map((line) => line.split(":")[0]);
  expect(await rules()).toEqual(["color-contrast", "label"]);
  expect(await rules("color-contrast")).toEqual(["color-contrast"]);
});

async function tabTo(page, target) {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${target}`);
}

test("code is shared and read by keyboard alone, and each new screen is announced", async ({
  page,
  device,
}) => {
  await page.goto("/");
  await tabTo(page, field(page, "Format"));
  await page.keyboard.press("End");
  await tabTo(page, field(page, "Language"));
  await page.keyboard.type("Rust");
  await tabTo(page, field(page, "Secret"));
  await page.keyboard.type("let key = 7;");
  // The editor does not trap Tab.
  await tabTo(page, button(page, "Create link"));
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Your link is ready");
  await expect(heading(page)).toBeFocused();
  await expect(page.getByRole("status")).toContainText("Copied to your clipboard");

  const reader = await device();
  await reader.goto(await copyField(page, "Link").textContent());
  await tabTo(reader, button(reader, "Reveal secret"));
  await reader.keyboard.press("Enter");
  await expect(heading(reader)).toHaveText("Here is your secret");
  await expect(heading(reader)).toBeFocused();
  await tabTo(reader, shownSecret(reader));
  await tabTo(reader, button(reader, "Copy secret"));
  await reader.keyboard.press("Space");
  await expect(reader.locator("[aria-live]", { hasText: "Copied" })).toBeVisible();
  expect(await clipboard(reader)).toBe("let key = 7;");
});
