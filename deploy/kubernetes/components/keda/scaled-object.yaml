apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: engine-service}
spec:
  scaleTargetRef: {name: engine-service}
  # One warm worker answers a single comparison at once. 0 works too.
  minReplicaCount: 1
  # Keep this at or below SPILLOVER_PARTITIONS: a worker beyond that would stand idle.
  maxReplicaCount: 100
  pollingInterval: 10
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 120}
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: SPILLOVER_KAFKA
        consumerGroup: spillover-workers
        topic: spillover.run-requests
        offsetResetPolicy: earliest
        # The window holds 5 requests for each worker. While workers are the bottleneck, about 3 of them are lag, so their
        # number doubles at each step. Once the database is, the requests wait there, and scaling stops.
        lagThreshold: "1"
        # Otherwise KEDA asks for no more workers than there are partitions, and since Kubernetes ignores a shortfall
        # under 10%, scaling could stop at 91. maxReplicaCount is the bound instead.
        allowIdleConsumers: "true"
