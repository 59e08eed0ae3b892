FROM node:24-bookworm AS build
WORKDIR /src
COPY . .
# Packing builds both sides; installing the package compiles its two native addons.
RUN mkdir /app && npm pack --pack-destination /app
WORKDIR /app
RUN echo '{"allowScripts":{"bcrypto":true,"better-sqlite3":true}}' > package.json \
  && npm install --omit=dev ./moorage-*.tgz && rm moorage-*.tgz

FROM node:24-bookworm-slim
COPY --from=build /app /app
RUN mkdir /data /backups && chown node:node /data /backups
ENV PATH=/app/node_modules/.bin:$PATH NODE_ENV=production HOST=0.0.0.0 DATA_DIR=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 2892 3334
HEALTHCHECK --interval=15s --timeout=5s --start-period=20s \
  CMD ["node", "-e", "fetch(process.env.HEALTH_URL ?? 'http://127.0.0.1:2892/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["moorage"]
CMD ["start"]
