ARG NODE_VERSION=20

# The full image has the compiler that SQLite needs where no prebuilt binary can be downloaded.
FROM node:${NODE_VERSION}-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack
WORKDIR /app
RUN npm install --prefix /app /source/rolegrid-*.tgz

FROM node:${NODE_VERSION}-bookworm-slim
COPY --from=build /app/node_modules /app/node_modules
RUN install -d -o node -g node -m 700 /data
ENV PATH=/app/node_modules/.bin:$PATH ROLEGRID_DATA=/data ROLEGRID_HOST=0.0.0.0 PORT=4600
USER node
WORKDIR /data
VOLUME /data
EXPOSE 4600
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["rolegrid"]
CMD ["serve"]
