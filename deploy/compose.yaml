# Put SEALBIN_URL and POSTGRES_PASSWORD (letters and digits) in deploy/.env, then: docker compose up -d
name: sealbin

services:
  sealbin:
    build:
      context: ..
      args:
        SEALBIN_URL: ${SEALBIN_URL:?}
    init: true
    restart: unless-stopped
    stop_grace_period: 20s
    ports:
      - 127.0.0.1:3000:3000
    env_file: .env
    environment:
      DATABASE_URL: postgresql://sealbin:${POSTGRES_PASSWORD:?}@postgres/sealbin
      SEALBIN_STORE: disk
      # A proxy on the host arrives from the gateway of the network below.
      SEALBIN_TRUSTED_PROXIES: 172.30.57.1
    volumes:
      - sealbin:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: sealbin
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U sealbin
      interval: 5s

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.57.0/24
          gateway: 172.30.57.1

volumes:
  sealbin:
  postgres:
