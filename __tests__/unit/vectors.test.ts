import vectors from "../fixtures/vectors.json";
import { computeVectors } from "../support/compute-vectors";

test("every known answer of the format is reproduced in Node", async () => {
  expect(await computeVectors(vectors)).toEqual(vectors);
});
