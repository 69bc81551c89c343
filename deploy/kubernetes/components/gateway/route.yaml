apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata: {name: spillover}
spec:
  parentRefs: [{name: gateway}]
  hostnames: [spillover.example.org]
  rules:
    - backendRefs: [{name: results-service, port: 8080}]
      # Live progress and large downloads last as long as they need.
      timeouts: {request: 0s}
