/** Why a DM has not arrived, in words that its recipient may read. */
export class DeliveryError extends Error {}
