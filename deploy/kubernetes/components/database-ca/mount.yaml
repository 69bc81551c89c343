apiVersion: apps/v1
kind: Deployment
metadata: {name: any}
spec:
  template:
    spec:
      containers:
        - name: service
          volumeMounts: [{name: database-ca, mountPath: /etc/spillover/database, readOnly: true}]
      volumes:
        - name: database-ca
          secret: {secretName: spillover-database}
