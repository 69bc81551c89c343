# One image for each service, from source. From the repository's root:
#   docker build -f deploy/Dockerfile --target engine-service -t spillover/engine-service:0.1.0 .
FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    ./mvnw -B -ntp -Dquick -DskipTests -pl scenario-service,engine-service,results-service -am package

FROM eclipse-temurin:17-jre AS service
RUN useradd --uid 10001 --no-create-home spillover
USER 10001
WORKDIR /app
# On this address a service refuses to start until it is given SPILLOVER_TOKEN or an OIDC issuer.
ENV SPILLOVER_HOST=0.0.0.0
ENV SPILLOVER_PORT=8080
ENV JDK_JAVA_OPTIONS="-Xmx512m -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError"
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=60s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$SPILLOVER_PORT && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-jar", "quarkus-run.jar"]

FROM service AS scenario-service
COPY --from=build /source/scenario-service/target/quarkus-app/ ./
COPY models /app/models
ENV SPILLOVER_MODELS_DIR=/app/models

FROM service AS engine-service
# A worker that runs out of memory fails that study and lives on.
ENV JDK_JAVA_OPTIONS="-Xmx512m -XX:+UseSerialGC"
COPY --from=build /source/engine-service/target/quarkus-app/ ./

FROM service AS results-service
COPY --from=build /source/results-service/target/quarkus-app/ ./
