import type { HttpResponseInit } from "@azure/functions";
import * as z from "zod";
import { version } from "../../package.json";
import { SERVICE_SCHEMAS } from "../../shared/service/answers";
import { SOLVE_ID_HEADER } from "../../shared/service/client";
import { TASK_KINDS, type TaskKind, TASKS } from "../../shared/studies/tasks";

const nameOf = (kind: TaskKind, part: string): string => `${kind[0].toUpperCase()}${kind.slice(1)}${part}`;
const reference = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object): object => ({ content: { "application/json": { schema } } });
const header = (name: string, description: string): object => ({
  name,
  in: "header",
  description,
  schema: { type: "string" },
});
const ID = { name: "id", in: "path", required: true, schema: { type: "string" } };

function operation(operationId: string, summary: string, answer: string, rest: object = {}, status = 200): object {
  const problem = { content: { "application/problem+json": { schema: reference("Problem") } } };
  const refusal = { description: "A refusal. A 429, or a 503 that will pass, has Retry-After.", ...problem };
  return {
    operationId,
    summary,
    ...rest,
    responses: { [status]: { description: summary, ...json(reference(answer)) }, default: refusal },
  };
}

function schemas(): object {
  const registry = z.registry<{ id: string }>();
  for (const kind of TASK_KINDS) {
    registry.add(TASKS[kind].body, { id: nameOf(kind, "Request") });
    registry.add(TASKS[kind].result, { id: nameOf(kind, "Result") });
  }
  for (const [id, schema] of Object.entries(SERVICE_SCHEMAS)) registry.add(schema, { id });
  const generated = z.toJSONSchema(registry, { io: "input", uri: (id) => `#/components/schemas/${id}` }).schemas;
  // OpenAPI finds a schema by its place in the document, and allows no "#" in an $id.
  return Object.fromEntries(
    Object.entries(generated).map(([id, schema]) => [id, { ...schema, $id: undefined, $schema: undefined }]),
  );
}

export function openApiDocument(): object {
  const body = (schema: object): object => ({ requestBody: { required: true, ...json(schema) } });
  const solveId = header(SOLVE_ID_HEADER, "A UUID of your choice, to follow or cancel the call at /solves/{id}");
  const jobs = TASK_KINDS.map((kind) => ({
    type: "object",
    required: ["kind", "body"],
    properties: { kind: { const: kind }, body: reference(nameOf(kind, "Request")) },
  }));
  const idempotency = header("idempotency-key", "The same key and body give the same job");
  return {
    openapi: "3.1.0",
    info: { title: "Bubbleplan", version, description: "Which ships get fuel-saving devices, and in which year." },
    servers: [{ url: "/api" }],
    security: [{ customerKey: [] }],
    paths: {
      ...Object.fromEntries(
        TASK_KINDS.map((kind) => [
          `/${kind}`,
          {
            post: operation(kind, TASKS[kind].summary, nameOf(kind, "Result"), {
              parameters: [solveId],
              ...body(reference(nameOf(kind, "Request"))),
            }),
          },
        ]),
      ),
      "/solves/{id}": {
        parameters: [ID],
        get: operation("getSolve", "The progress of a running call", "Progress"),
        delete: operation("cancelSolve", "Cancel a running call", "Progress", {}, 202),
      },
      "/jobs": {
        post: operation(
          "startJob",
          "Queue long work",
          "Job",
          { parameters: [idempotency], ...body({ oneOf: jobs }) },
          202,
        ),
      },
      "/jobs/{id}": {
        parameters: [ID],
        get: operation("getJob", "A job's progress or result", "Job"),
        delete: operation("cancelJob", "Cancel a job", "Job"),
      },
      "/usage": { get: operation("getUsage", "This month's spend", "Usage") },
      "/health": { get: operation("getHealth", "Whether the server is up", "Health", { security: [] }) },
    },
    components: { schemas: schemas(), securitySchemes: { customerKey: { type: "http", scheme: "bearer" } } },
  };
}

let document: string | undefined;

export function openApi(): HttpResponseInit {
  return { headers: { "content-type": "application/json" }, body: (document ??= JSON.stringify(openApiDocument())) };
}
