import { startCluster } from "./postgres.ts";

// Runs only when a test of the `postgres` project does. Each engine gets a database of its own.
export default async function setup(project) {
  const cluster = await startCluster();
  project.provide("postgresUrl", cluster.url);
  return () => cluster.stop();
}
