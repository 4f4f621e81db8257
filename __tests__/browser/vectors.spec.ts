import { readFileSync } from "node:fs";
import { fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import { encodeContent, sealEnvelope } from "@/lib/crypto/envelope";
import { api, verifier } from "../support/api";
import { expect, reveal, shownSecret, test } from "../support/browser";
import { callInBrowser } from "../support/in-browser";
import { stack } from "../support/stack";

const vectors = JSON.parse(readFileSync("__tests__/fixtures/vectors.json", "utf8"));

test("every known answer of the format is reproduced in Chromium", async ({ page }) => {
  const computed = await callInBrowser(
    page,
    "__tests__/support/compute-vectors.ts",
    "computeVectors",
    vectors,
  );
  expect(computed).toEqual(vectors);
});

test("the built page opens each known secret", async ({ page }) => {
  for (const {
    id,
    fragment,
    password,
    master,
    json,
    salt,
    linkProof,
    openVerifier,
  } of vectors.secrets) {
    const content = JSON.parse(json);
    const envelope = await sealEnvelope(
      fromBase64url(master),
      id,
      encodeContent(content),
      fromBase64url(salt),
    );
    await api(stack.primary).create({
      id,
      linkVerifier: verifier(linkProof),
      openVerifier,
      envelope: toBase64url(envelope),
      kdf: password && "argon2id-1",
      maxViews: null,
    });
    await reveal(page, `/s/${id}#${fragment}`, password);
    expect(await shownSecret(page).textContent()).toBe(content.text);
  }
});
