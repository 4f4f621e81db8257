import type { ReactNode } from "react";
import type { z } from "zod";
import { type JsonSchema, jsonSchemaOf } from "@/lib/protocol/openapi";

interface FieldRow {
  name: string;
  schema: JsonSchema;
  optional: boolean;
}

export function SchemaTable({ title, schema }: { title: string; schema: z.ZodType }): ReactNode {
  const rows = fieldsOf(jsonSchemaOf(schema));
  if (rows.length === 0) return null;
  return (
    <div>
      <h4 className="mb-1 text-sm font-medium">{title}</h4>
      <dl className="divide-y border-y text-sm">
        {rows.map(({ name, schema, optional }) => (
          <div key={name} className="grid gap-x-4 py-1.5 sm:grid-cols-[13rem_1fr]">
            <dt className="font-mono text-[0.8125rem]/5 wrap-anywhere">{name}</dt>
            <dd className="wrap-anywhere">
              <span className="text-muted-foreground">
                {typeOf(schema)}
                {optional && ", optional"}
                {schema.default !== undefined &&
                  !schema.items &&
                  `, default ${JSON.stringify(schema.default)}`}
                .
              </span>{" "}
              {schema.description ?? variantsOf(schema)[0]?.description}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function variantsOf(schema: JsonSchema): JsonSchema[] {
  return schema.anyOf ?? [schema];
}

/** Nested fields are listed flat, as "vault.entry" and "keys[].name". */
function fieldsOf(schema: JsonSchema, prefix: string = ""): FieldRow[] {
  const variants = variantsOf(schema);
  return variants.flatMap(({ properties = {}, required = [] }) =>
    Object.entries(properties as Record<string, JsonSchema>).flatMap(([key, field]) => {
      const name = prefix + key;
      const nested = field.items
        ? fieldsOf(field.items as JsonSchema, `${name}[].`)
        : fieldsOf(field, `${name}.`);
      return [
        { name, schema: field, optional: variants.length > 1 || !required.includes(key) },
        ...nested,
      ];
    }),
  );
}

function typeOf(schema: JsonSchema): string {
  if (schema.anyOf) return variantsOf(schema).map(typeOf).join(" or ");
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (values) return values.map((value) => JSON.stringify(value)).join(", ");
  if (schema.items) return `list of ${typeOf(schema.items as JsonSchema)}`;
  if (schema.contentEncoding) return "bytes";
  const { minimum = 0, maximum = Number.MAX_SAFE_INTEGER } = schema;
  const range = maximum < Number.MAX_SAFE_INTEGER ? ` from ${minimum} to ${maximum}` : "";
  return schema.format === "date-time" ? "time" : `${[schema.type].flat().join(" or ")}${range}`;
}
