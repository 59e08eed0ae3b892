export function BillingBanner() {
  return null;
}
