# One server:        docker compose up -d
# Many engine nodes: docker compose --profile cluster up -d   (see docs/scaling.md)

x-moorage: &moorage
  image: moorage
  restart: unless-stopped
  stop_grace_period: 30s
  ulimits:
    nofile: 1048576

services:
  moorage:
    <<: *moorage
    build: .
    env_file: .env
    environment:
      HOST: 0.0.0.0
      DATA_DIR: /data
      TRUSTED_PROXIES: 172.28.92.0/24
    volumes:
      - data:/data
      - backups:/backups

  caddy:
    image: caddy:2
    restart: unless-stopped
    ports:
      - "80:80"
      - "443:443"
    environment:
      PUBLIC_URL: ${PUBLIC_URL:?run moorage init first}
      PLATFORM_UPSTREAM: moorage:2892
      ENGINE_UPSTREAM: ${ENGINE_UPSTREAM:-moorage}
      API_HOST: ${API_HOST:-engine.internal}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  engine:
    <<: *moorage
    profiles: [cluster]
    command: engine
    pull_policy: never
    deploy:
      replicas: ${ENGINE_NODES:-2}
    environment:
      ENGINE_DATABASE_URL: postgres://moorage:${POSTGRES_PASSWORD}@postgres/moorage
      API_HOST: engine
      API_WHITELIST: ${API_WHITELIST}
      TRUSTED_PROXIES: 172.28.92.0/24
      HEALTH_URL: http://127.0.0.1:3334/readyz
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    profiles: [cluster]
    restart: unless-stopped
    environment:
      POSTGRES_USER: moorage
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "moorage"]
      interval: 5s
    volumes:
      - postgres:/var/lib/postgresql/data

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.92.0/24

volumes:
  data:
  backups:
  certificates:
  postgres:
