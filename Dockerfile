FROM node:22-bookworm-slim AS build
# Only its path matters here, for hosting under a sub-path.
ARG SEALBIN_URL
WORKDIR /source
COPY . .
RUN npm run build && npm pack --ignore-scripts
WORKDIR /app
RUN npm install --no-audit --no-fund /source/sealbin-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /app /app
RUN install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
VOLUME /data
ENV HOST=0.0.0.0 SEALBIN_DATA_DIR=/data PATH=/app/node_modules/.bin:$PATH
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:3000${URL.parse(process.env.SEALBIN_URL)?.pathname.replace(/\\/$/, '') ?? ''}/api/health/ready`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["sealbin", "serve"]
