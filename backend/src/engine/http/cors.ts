/** Nothing on a relay rests on cookies, so any page may call it (NIP-11, BUD-01). */
export const CORS_HEADERS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "Authorization, Content-Type, *",
  "Access-Control-Allow-Methods": "GET, HEAD, POST, PUT, DELETE, OPTIONS",
  "Access-Control-Expose-Headers": "*",
  "Access-Control-Max-Age": "86400",
};
