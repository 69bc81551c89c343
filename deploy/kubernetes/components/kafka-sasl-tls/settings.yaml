apiVersion: apps/v1
kind: Deployment
metadata: {name: any}
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - {name: KAFKA_SECURITY_PROTOCOL, value: SASL_SSL}
            - {name: KAFKA_SASL_MECHANISM, value: SCRAM-SHA-512}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: spillover-kafka, key: jaas-config}}
            - {name: KAFKA_SSL_TRUSTSTORE_TYPE, value: PEM}
            - name: KAFKA_SSL_TRUSTSTORE_CERTIFICATES
              valueFrom: {secretKeyRef: {name: spillover-kafka, key: ca.crt}}
