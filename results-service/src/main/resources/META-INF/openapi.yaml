openapi: 3.1.0
info:
  title: Spillover results
  version: v1
  description: >
    The results of studies. The routes that submit studies and models are served at this same origin, and described
    at /api/v1/openapi.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security: [{}, {bearer: []}]
paths:
  /api/v1/results/{id}:
    get:
      operationId: description
      summary: What a study's results hold
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200":
          description: Scenarios, grid, payers, measures, report settings, the tables that apply, and provenance.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results/{id}/{table}:
    get:
      operationId: table
      summary: A table, of what is finished so far
      description: >
        horizon, discount and qaly_value override the study's report without a new run. grid.NAME and by.NAME filter by
        a grid parameter or a breakdown. docs/tables.md has every column and parameter.
      parameters:
        - $ref: "#/components/parameters/id"
        - {name: table, in: path, required: true, schema: {$ref: "#/components/schemas/TableName"}}
        - $ref: "#/components/parameters/format"
        - $ref: "#/components/parameters/download"
      responses:
        "200": {$ref: "#/components/responses/table"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results/{id}/runs/{n}/cycles:
    get:
      operationId: cycles
      summary: One run, cycle by cycle, undiscounted
      parameters:
        - $ref: "#/components/parameters/id"
        - {name: "n", in: path, required: true, schema: {type: integer, format: int64, minimum: 0}}
        - $ref: "#/components/parameters/format"
        - $ref: "#/components/parameters/download"
      responses:
        "200": {$ref: "#/components/responses/table"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results/{id}/live:
    get:
      operationId: live
      summary: Progress, as server-sent events
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200":
          description: Events named progress, then one named end. Each has id, state, runs, done, failed and partial.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/access:
    get:
      operationId: access
      summary: How to sign in
      security: [{}]
      responses:
        "200":
          description: The kind of login that this server wants.
          content:
            application/json:
              schema:
                type: object
                required: [mode]
                properties: {mode: {type: string, enum: [none, token, oidc]}, sign_in: {type: string}}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    format: {name: format, in: query, schema: {type: string, enum: [json, csv, xlsx, table]}}
    download: {name: download, in: query, schema: {type: boolean}}
  responses:
    table:
      description: The table, streamed.
      headers:
        Spillover-Partial: {description: Whether some runs are left out., schema: {type: boolean}}
        Spillover-Runs: {schema: {type: integer}}
        Spillover-Runs-Done: {schema: {type: integer}}
        Spillover-Study: {schema: {type: string, format: uuid}}
        Spillover-Study-Digest: {schema: {type: string}}
        Spillover-Model-Digest: {schema: {type: string}}
        Spillover-Seed: {schema: {type: integer}}
      content:
        application/json: {schema: {type: array, items: {type: object}}}
        text/csv: {schema: {type: string}}
        text/plain: {schema: {type: string}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
    problem:
      description: Problem details, after RFC 9457.
      content:
        application/problem+json:
          schema:
            type: object
            properties: {type: {type: string}, title: {type: string}, status: {type: integer}, detail: {type: string}}
