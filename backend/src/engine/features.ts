import type { Admission } from "./admission/admission.ts";
import { admissionReviews } from "./admission/reviews.ts";
import { calls } from "./calls/calls.ts";
import type { Feature } from "./feature.ts";
import { managementEndpoint } from "./management/endpoint.ts";
import { blossom } from "./media/blossom.ts";
import type { Library } from "./media/library.ts";
import { namesFeature } from "./names/well-known.ts";
import { relayPage } from "./page/relay-page.ts";
import { push } from "./push/push.ts";
import type { Directory } from "./relays/directory.ts";
import type { EngineOptions } from "./start-engine.ts";

export interface FeatureParts {
  options: EngineOptions;
  directory: Directory;
  library: Library;
  admission: Admission;
}

/** In the order in which their routes and write policies are tried. */
export function engineFeatures(parts: FeatureParts): Feature[] {
  return [
    managementEndpoint,
    namesFeature,
    admissionReviews(parts.directory, parts.admission),
    blossom(parts),
    calls,
    push(parts),
    relayPage,
  ];
}
