import type { Logger } from "pino";
import { Registry } from "prom-client";
import { trustProxies } from "../nostr/forwarded.ts";
import type { Verifier } from "../nostr/verifier.ts";
import { adminRoutes } from "../platform/admin/admin-routes.ts";
import { createApi } from "../platform/api/create-api.ts";
import { rateLimits } from "../platform/api/rate-limit.ts";
import type { Route } from "../platform/api/route.ts";
import { serveDashboard } from "../platform/api/serve-dashboard.ts";
import { serviceRoutes, withOpenApi } from "../platform/api/service-routes.ts";
import { sessionAuth } from "../platform/api/session-auth.ts";
import { writeFact } from "../platform/db/facts.ts";
import { openDatabase } from "../platform/db/open-database.ts";
import { SecretBox } from "../platform/db/secret-box.ts";
import { domainRoutes } from "../platform/domains/domain-routes.ts";
import { verifyDomainJob } from "../platform/domains/verify-domain.ts";
import type { EngineClient } from "../platform/engine-sync/engine-client.ts";
import { followDeployment } from "../platform/engine-sync/follow-deployment.ts";
import { InfoFollower } from "../platform/engine-sync/info-follower.ts";
import { syncRelayJob } from "../platform/engine-sync/sync-relay.ts";
import { whenSynced } from "../platform/engine-sync/when-synced.ts";
import { housekeepingJob } from "../platform/housekeeping/forget-old-records.ts";
import { registerJobMetrics } from "../platform/jobs/job-metrics.ts";
import { JobQueue } from "../platform/jobs/job-queue.ts";
import { JobRunner } from "../platform/jobs/job-runner.ts";
import { planRoutes } from "../platform/plans/plan-routes.ts";
import { offeredPlans } from "../platform/plans/plans.ts";
import { contentsRoutes } from "../platform/relays/contents-routes.ts";
import { relayRoutes } from "../platform/relays/relay-routes.ts";
import { createSignUp } from "../platform/tenants/sign-up.ts";
import { tenantRoutes } from "../platform/tenants/tenant-routes.ts";
import { relayAddresses } from "./addresses.ts";
import { dataPaths } from "./data-directory.ts";
import {
  describeSite,
  livekitSettings,
  plainDashboardSources,
  priceIds,
  s3Settings,
} from "./deployment.ts";
import { createDiallers } from "./diallers.ts";
import { OperatorError } from "./operator-error.ts";
import { packagePaths } from "./package-paths.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Surroundings } from "./surroundings.ts";
import { version, wallClock } from "./system.ts";
import { wireBilling } from "./wire-billing.ts";
import { wireMembership } from "./wire-membership.ts";
import { wireRobot } from "./wire-robot.ts";

interface Options {
  surroundings: Surroundings;
  urls: [string, ...string[]];
  engine: EngineClient;
  enginePort: number | undefined;
  verifier: Verifier;
  log: Logger;
  defer: Defer;
}

/** What every feature of the platform is built from. */
function openCore({ surroundings, urls, engine, enginePort, log, defer }: Options) {
  const { settings, sandbox, billingClock: clock, resolveTxt } = surroundings;
  const db = openDatabase(
    dataPaths(settings).platformDatabase,
    `${packagePaths.migrations}/platform`,
  );
  defer(() => db.$client.close());
  const box = new SecretBox(settings.ENCRYPTION_SECRET ?? "");
  if (!box.fits(db)) {
    throw new OperatorError("ENCRYPTION_SECRET is not the one that this data was stored with.");
  }
  const addresses = relayAddresses(surroundings, urls[0], enginePort);
  return {
    db,
    box,
    clock,
    log,
    engine,
    addresses,
    resolveTxt,
    sandbox,
    registry: new Registry(),
    queue: new JobQueue(db, clock),
    limits: rateLimits(settings.RATE_LIMITS, wallClock),
    deployment: {
      addresses,
      publicUrl: urls[0],
      indexers: settings.ROBOT_INDEXER_RELAYS,
      s3: s3Settings(settings),
      livekit: livekitSettings(settings),
    },
    platformHost: new URL(urls[0]).hostname,
    offered: offeredPlans(priceIds(settings)),
    freeRelaysPerTenant: settings.FREE_RELAYS_PER_TENANT,
  };
}

export type Core = ReturnType<typeof openCore>;

function serve(routes: Route[], { surroundings, urls, verifier, log }: Options) {
  const { settings, sandbox } = surroundings;
  const app = createApi({
    routes: withOpenApi(routes, version),
    authenticate: sessionAuth({
      ownUrls: urls,
      admins: settings.ADMINS,
      maxAgeSeconds: settings.AUTH_MAX_AGE_SECONDS,
      verifier,
      clock: wallClock,
    }),
    originOf: trustProxies(settings.TRUSTED_PROXIES),
    allowOrigins: settings.ALLOW_ORIGINS.includes("*") ? [] : settings.ALLOW_ORIGINS,
    log,
  });
  const extraSources = plainDashboardSources(settings, sandbox);
  return app.route("/", serveDashboard({ folder: packagePaths.dashboard, extraSources }));
}

export function wirePlatform(options: Options) {
  const { settings, sandbox, sandboxRelayUrl } = options.surroundings;
  const core = openCore(options);
  const { db, queue, engine, log, deployment } = core;
  const outward = { ...options, core, diallers: createDiallers(sandbox) };
  const robot = wireRobot({ ...outward, settings, sandboxRelayUrl });
  const money = wireBilling({ ...outward, queueNotice: robot.queueNotice });
  const membership = wireMembership(core, money, robot.queueNotice);
  const billing = money.hooks;
  const signUp = createSignUp({ ...core, billing });
  const info = new InfoFollower(db, engine, log);

  const readiness = {
    database: () => writeFact(db, "last_readiness_check", String(wallClock.seconds())),
    engine: () => engine.ping(),
  };
  const routes = [
    ...planRoutes(core.offered),
    ...tenantRoutes({ ...core, billing, signUp, checkWallet: money.checkWallet }),
    ...relayRoutes({ ...core, billing, signUp, checkWallet: membership.checkWallet }),
    ...contentsRoutes({
      ...core,
      whenSynced: (relay) => whenSynced(db, relay),
      pullInfo: () => info.pull(),
    }),
    ...domainRoutes(core),
    ...membership.routes,
    ...money.routes,
    ...robot.routes,
    ...adminRoutes({ ...core, moneyOverview: money.moneyOverview }),
    ...serviceRoutes({ site: describeSite(settings, sandbox), readiness }),
  ];
  const handlers = [
    syncRelayJob(core),
    verifyDomainJob(core),
    housekeepingJob(core),
    membership.job,
    ...money.handlers,
    ...robot.handlers,
  ];
  const runner = new JobRunner({ queue, log, handlers });
  registerJobMetrics(core, handlers);

  return {
    core,
    runner,
    info,
    money,
    app: serve(routes, options),
    startWorkers() {
      const { addresses, ...services } = deployment;
      followDeployment(core, [addresses.domain, services, settings.ZOOID_API_URL]);
      runner.start();
      info.start();
      money.start();
    },
    stopWorkers() {
      info.stop();
      money.stop();
      return runner.stop();
    },
  };
}

export type Platform = ReturnType<typeof wirePlatform>;
