import type { Feature } from "./feature.ts";
import { managementEndpoint } from "./management/endpoint.ts";
import type { Directory } from "./relays/directory.ts";
import type { EngineOptions } from "./start-engine.ts";

export interface FeatureParts {
  options: EngineOptions;
  directory: Directory;
}

/** In the order in which their routes and write policies are tried. */
export function engineFeatures(_parts: FeatureParts): Feature[] {
  return [managementEndpoint];
}
