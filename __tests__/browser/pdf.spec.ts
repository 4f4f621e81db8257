import { violations } from "../support/axe";
import { button, download, expect, reveal, share, storedInBrowser, test } from "../support/browser";
import { samplePdf } from "../support/pdf";

const pages = (page) => page.getByRole("region", { name: "Pages of lease.pdf" });

async function preview(page, content) {
  await reveal(page, (await share({ files: [{ name: "lease.pdf", content }] })).full);
  await button(page, "Preview lease.pdf").click();
  await expect(button(page, "Draw")).toBeEnabled();
}

async function pick(page, tool) {
  await button(page, tool).click();
  await expect(button(page, tool)).toHaveAttribute("aria-pressed", "true");
}

/** Drags from one end of the text to the other, some pixels below it. */
async function dragAlong(page, text, below = 0) {
  await pages(page).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await text.boundingBox();
  await page.mouse.move(x + 2, y + height / 2 + below);
  await page.mouse.down();
  await page.mouse.move(x + width - 2, y + height / 2 + below, { steps: 5 });
  await page.mouse.up();
}

async function savedMarks(page) {
  const { name, bytes } = await download(page, button(page, "Save marked copy"));
  expect(name).toBe("lease-marked.pdf");
  const source = bytes.toString("latin1");
  return { source, kinds: source.match(/(?<=\/Subtype ?\/)(Ink|Highlight|FreeText)/g).sort() };
}

test("a PDF is drawn on, highlighted and written on, and the copy holds every mark @core", async ({
  page,
  traffic,
}) => {
  await preview(page, samplePdf(["The rent is due", "Signed"]));
  const line = pages(page).getByText("The rent is due");
  await expect(line).toBeVisible();
  await expect(page.getByText("Page 1 of 2")).toBeVisible();

  await pick(page, "Draw");
  await dragAlong(page, line, 80);
  expect((await savedMarks(page)).kinds).toEqual(["Ink"]);

  await pick(page, "Highlight");
  await dragAlong(page, line);
  await expect(button(page, "Remove mark")).toBeVisible();
  const warned = page.waitForEvent("dialog").then((question) => question.dismiss());
  await Promise.all([warned, button(page, "Preview lease.pdf").click()]);
  expect(await violations(page)).toEqual([]);

  await pick(page, "Add text");
  await pages(page).click({ position: { x: 100, y: 250 } });
  await page.keyboard.type("canary-note");
  expect(await violations(page)).toEqual([]);
  const { kinds, source } = await savedMarks(page);
  expect(kinds).toEqual(["FreeText", "Highlight", "Ink"]);
  expect(source).toContain("canary-note");
  expect(traffic.join() + (await storedInBrowser(page))).not.toMatch(/canary|rent is due/);

  await button(page, "Undo").click();
  expect((await savedMarks(page)).kinds).toEqual(["Highlight", "Ink"]);
});

test("a PDF's scripts do not run, and nothing that it names is fetched or logged", async ({
  page,
  traffic,
}) => {
  const script = "<< /S /JavaScript /JS (app.alert('canary')) >>";
  const link = (y, action) => `<< /Subtype /Link /Rect [72 ${y} 300 ${y + 40}] ${action} >>`;
  const noticed = [];
  page.on("dialog", (dialog) => noticed.push(dialog.message()));
  page.on("console", (message) => noticed.push(message.text()));
  await preview(
    page,
    samplePdf(["Click below"], {
      catalog: `/OpenAction ${script}`,
      annotations: [
        link(660, "/A << /S /URI /URI (https://remote.invalid/canary) >>"),
        link(610, "/A << /S /URI /URI (ftp://remote.invalid/canary) >>"),
        link(560, "/A << /S /URI /URI (javascript:alert('canary')) >>"),
        link(510, `/A ${script}`),
        link(460, "/Dest (canary)"),
        "<< /Subtype /Text /Rect [400 660 440 700] /Name /canary /Contents (A note) >>",
      ],
    }),
  );

  const links = pages(page).getByRole("link");
  await expect(links).toHaveCount(2);
  await expect(links.first()).toHaveAttribute("href", "https://remote.invalid/canary");
  await expect(links.first()).toHaveAttribute("target", "_blank");
  await expect(links.first()).toHaveAttribute("rel", "noopener noreferrer");
  await pages(page).getByRole("link", { name: "Link within the document" }).click();
  expect(await violations(page)).toEqual([]);
  expect([...noticed, ...traffic, await storedInBrowser(page)].join()).not.toContain("canary");
});
