# What no resource declares. The rest of the document is generated.
openapi: 3.1.0
info:
  title: Spillover
  version: v1
  license: {name: Apache-2.0, identifier: Apache-2.0}
security: [{}, {bearer: []}]
paths:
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
  responses:
    problem:
      description: Problem details, after RFC 9457.
      content:
        application/problem+json:
          schema:
            type: object
            properties: {type: {type: string}, title: {type: string}, status: {type: integer}, detail: {type: string}}
