import { MEMORY_LIMIT_BYTES } from "@/components/files/save";
import { takeDraft } from "@/components/share/draft";
import { offerSecret } from "@/components/share/offer-secret";

// Jest cannot load it, and nothing here is worded.
jest.mock("next-intl", () => ({}));

test("files that are too large for memory are not fetched, and the new tab is told", async () => {
  const stream = jest.fn();
  const files = [MEMORY_LIMIT_BYTES, 1].map((size) => ({ name: "a", size, stream }));
  const [draft] = await Promise.all([
    takeDraft("token"),
    offerSecret("token", { text: "kept", files }),
  ]);
  expect({ ...draft }).toEqual({ text: "kept", lacksFiles: true });
  expect(stream).not.toHaveBeenCalled();
});
