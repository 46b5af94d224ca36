# Build from the repository's root:  docker build -f docker/Dockerfile -t inframaint .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet restore src/InfraMaint.Api --locked-mode
RUN dotnet publish src/InfraMaint.Api --no-restore --configuration Release --output out -p:RunAnalyzers=false -p:UseAppHost=false
# A checkout made under a strict umask has files that the service's user could not read.
RUN cp docker/healthcheck.sh out/ && chmod -R a+rX out

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN install -d -o "$APP_UID" /data
WORKDIR /app
COPY --from=build /source/out .
# The service refuses to listen on this port until Auth__Mode is set.
ENV ASPNETCORE_HTTP_PORTS=8080
ENV Storage__Directory=/data
EXPOSE 8080
VOLUME /data
USER $APP_UID
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s CMD ["bash", "/app/healthcheck.sh"]
ENTRYPOINT ["dotnet", "InfraMaint.Api.dll"]
