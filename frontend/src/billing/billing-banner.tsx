export default function BillingBanner() {
  return null;
}
