import { api } from "../support/api";
import { stack } from "../support/stack";
import { openApiBreaks } from "./openapi-breaks";
import { foldersIn, frozenJson, RELEASES } from "./releases";

test.each(foldersIn(RELEASES))("today's API only adds to that of %s", async (version) => {
  const { body: today } = await api(stack.primary).send("GET", "/openapi.json");
  expect(openApiBreaks(frozenJson(version, "openapi"), today)).toEqual([]);
});

function breaksAfter(change) {
  const [old, now] = [frozenJson("0.1.0", "openapi"), frozenJson("0.1.0", "openapi")];
  const create = now.paths["/secrets"].post;
  const [body, reply] = [create.requestBody, create.responses[201]].map(
    ({ content }) => content["application/json"].schema,
  );
  change({ paths: now.paths, create, body, input: body.properties, reply });
  return openApiBreaks(old, now);
}

test.each([
  ["/config is gone", ({ paths }) => delete paths["/config"]],
  ["/secrets post is gone", ({ paths }) => delete paths["/secrets"].post],
  ["201 is gone", ({ create }) => delete create.responses[201]],
  ["access by anyone is gone", ({ create }) => create.security.shift()],
  ["201.expiresAt is gone", ({ reply }) => delete reply.properties.expiresAt],
  ["may be missing", ({ reply }) => reply.required.pop()],
  ["type null is new", ({ reply }) => (reply.properties.id.type = ["string", "null"])],
  ["body.label is gone", ({ input }) => delete input.label],
  ["secret.opened is gone", ({ input }) => input.webhook.properties.events.items.enum.shift()],
  ["type null is refused", ({ input }) => input.maxViews.anyOf.pop()],
  ["label is newly required", ({ body }) => body.required.push("label")],
  [
    "query.v is newly required",
    ({ create }) => create.parameters.push({ name: "v", in: "query", required: true }),
  ],
  ["maximum is narrower", ({ input }) => input.maxViews.anyOf[0].maximum--],
  ["pattern is narrower", ({ input }) => (input.label.pattern = "^\\P{Cc}{1,99}$")],
  ["the default has changed", ({ input }) => (input.noTrace.default = true)],
])("the comparison finds: %s", (problem, change) => {
  expect(breaksAfter(change)).toEqual([expect.stringContaining(problem)]);
});

test("the comparison allows additions and wider limits", () => {
  const breaks = breaksAfter(({ paths, body, input, reply }) => {
    paths["/new"] = paths["/config"];
    input.colour = reply.properties.colour = { type: "string" };
    reply.required.push("colour");
    body.required.pop();
    input.webhook.properties.events.items.enum.push("secret.new");
    input.expiresIn.maximum++;
    input.label.pattern = "^\\P{Cc}{1,200}$";
  });
  expect(breaks).toEqual([]);
});
