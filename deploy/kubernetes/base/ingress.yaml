# Everything goes to the results service, which knows a browser's session and forwards the scenario service's routes.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: spillover
  annotations:
    # For a controller that reads these: live streams and exports are not buffered, and uploads reach their own limit.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-body-size: 32m
spec:
  tls: [{hosts: [spillover.example.org], secretName: spillover-tls}]
  rules:
    - host: spillover.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: results-service, port: {name: http}}
