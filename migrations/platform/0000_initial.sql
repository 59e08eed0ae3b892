CREATE TABLE `activity` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`tenant` text NOT NULL,
	`created_at` integer NOT NULL,
	`activity_type` text NOT NULL,
	`resource_type` text NOT NULL,
	`resource_id` text NOT NULL,
	`actor` text
);
--> statement-breakpoint
CREATE INDEX `activity_resource` ON `activity` (`resource_id`);--> statement-breakpoint
CREATE TABLE `billing_accounts` (
	`tenant` text PRIMARY KEY NOT NULL,
	`customer` text,
	`card` text,
	`wanted` text DEFAULT '{"basic":0,"growth":0}' NOT NULL,
	`cover` text,
	`drift` integer DEFAULT 0 NOT NULL,
	`drift_at` integer NOT NULL,
	`batch_until` integer,
	`balance_due` integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `billing_accounts_customer_unique` ON `billing_accounts` (`customer`);--> statement-breakpoint
CREATE TABLE `payment_attempts` (
	`invoice` text PRIMARY KEY NOT NULL,
	`method` text NOT NULL,
	`key` text NOT NULL,
	`card` text,
	`asked` integer DEFAULT false NOT NULL,
	`answered` integer DEFAULT false NOT NULL,
	`error` text
);
--> statement-breakpoint
CREATE TABLE `collection_counts` (
	`method` text NOT NULL,
	`outcome` text NOT NULL,
	`count` integer NOT NULL,
	PRIMARY KEY(`method`, `outcome`)
);
--> statement-breakpoint
CREATE TABLE `stripe_intents` (
	`tenant` text PRIMARY KEY NOT NULL,
	`idempotency_key` text NOT NULL,
	`intent` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `invoices` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`tenant` text NOT NULL,
	`customer` text NOT NULL,
	`subscription` text,
	`number` text,
	`status` text NOT NULL,
	`currency` text NOT NULL,
	`total` integer DEFAULT 0 NOT NULL,
	`credited` integer DEFAULT 0 NOT NULL,
	`amount_due` integer DEFAULT 0 NOT NULL,
	`amount_paid` integer DEFAULT 0 NOT NULL,
	`amount_remaining` integer DEFAULT 0 NOT NULL,
	`period_start` integer NOT NULL,
	`period_end` integer NOT NULL,
	`due_date` integer,
	`lines` text NOT NULL,
	`hosted_url` text,
	`created_at` integer NOT NULL,
	`paid_method` text,
	`settled_at` integer,
	`called_in` integer DEFAULT false NOT NULL,
	`stopped` integer DEFAULT 0 NOT NULL,
	`credit_due` integer DEFAULT 0 NOT NULL,
	`collect_at` integer,
	`collect_step` text DEFAULT 'wallet' NOT NULL,
	`card_is_new` integer DEFAULT false NOT NULL,
	`needs_card_action` integer DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `invoices_id_unique` ON `invoices` (`id`);--> statement-breakpoint
CREATE INDEX `invoices_tenant` ON `invoices` (`tenant`);--> statement-breakpoint
CREATE INDEX `invoices_status` ON `invoices` (`status`);--> statement-breakpoint
CREATE TABLE `lightning_payments` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`payment_hash` text NOT NULL,
	`invoice` text NOT NULL,
	`tenant` text NOT NULL,
	`amount` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	`state` text NOT NULL,
	`surplus` integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `lightning_payments_payment_hash_unique` ON `lightning_payments` (`payment_hash`);--> statement-breakpoint
CREATE INDEX `lightning_payments_tenant` ON `lightning_payments` (`tenant`,`state`);--> statement-breakpoint
CREATE TABLE `stripe_events` (
	`id` text PRIMARY KEY NOT NULL,
	`type` text NOT NULL,
	`customer` text NOT NULL,
	`received_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `stripe_events_age` ON `stripe_events` (`received_at`);--> statement-breakpoint
CREATE TABLE `facts` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `jobs` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`key` text NOT NULL,
	`run_at_ms` integer NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`retrying` integer DEFAULT false NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`error` text,
	`failing_since_ms` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `jobs_subject` ON `jobs` (`kind`,`key`);--> statement-breakpoint
CREATE INDEX `jobs_due` ON `jobs` (`kind`,`retrying`,`run_at_ms`);--> statement-breakpoint
CREATE INDEX `jobs_failing` ON `jobs` (`attempts`) WHERE error is not null;--> statement-breakpoint
CREATE TABLE `bolt11s` (
	`payment_hash` text PRIMARY KEY NOT NULL,
	`bolt11` text NOT NULL,
	`purpose` text NOT NULL,
	`subject` text NOT NULL,
	`wallet` text NOT NULL,
	`amount_sats` integer NOT NULL,
	`amount_cents` integer,
	`cents_per_bitcoin` integer,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	`shown` integer DEFAULT false NOT NULL,
	`denials` integer DEFAULT 0 NOT NULL,
	`settled_at` integer
);
--> statement-breakpoint
CREATE INDEX `bolt11s_subject` ON `bolt11s` (`purpose`,`subject`);--> statement-breakpoint
CREATE INDEX `bolt11s_settled` ON `bolt11s` (`settled_at`);--> statement-breakpoint
CREATE TABLE `member_terms` (
	`payment_hash` text PRIMARY KEY NOT NULL,
	`relay` text NOT NULL,
	`pubkey` text NOT NULL,
	`period_days` integer,
	`sealed_wallet_url` text NOT NULL,
	FOREIGN KEY (`relay`) REFERENCES `relays`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `member_terms_relay` ON `member_terms` (`relay`);--> statement-breakpoint
CREATE TABLE `memberships` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`relay` text NOT NULL,
	`pubkey` text NOT NULL,
	`payments` integer NOT NULL,
	`total_sats` integer NOT NULL,
	`last_paid_at` integer NOT NULL,
	`paid_until` integer,
	`waiting_since` integer,
	FOREIGN KEY (`relay`) REFERENCES `relays`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `memberships_member` ON `memberships` (`relay`,`pubkey`);--> statement-breakpoint
CREATE TABLE `relays` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`tenant` text NOT NULL,
	`schema` text NOT NULL,
	`subdomain` text NOT NULL,
	`plan` text NOT NULL,
	`status` text NOT NULL,
	`held_by_admin` integer DEFAULT false NOT NULL,
	`stripe_subscription_item_id` text,
	`created_at` integer NOT NULL,
	`custom_domain` text,
	`custom_domain_verified` integer DEFAULT false NOT NULL,
	`custom_domain_error` text,
	`custom_domain_claimed_at` integer,
	`info_name` text DEFAULT '' NOT NULL,
	`info_icon` text DEFAULT '' NOT NULL,
	`info_description` text DEFAULT '' NOT NULL,
	`policy_public_join` integer DEFAULT false NOT NULL,
	`policy_public_read` integer DEFAULT false NOT NULL,
	`policy_public_write` integer DEFAULT false NOT NULL,
	`policy_member_invites` integer DEFAULT true NOT NULL,
	`policy_strip_signatures` integer DEFAULT false NOT NULL,
	`groups_enabled` integer DEFAULT true NOT NULL,
	`management_enabled` integer DEFAULT true NOT NULL,
	`blossom_enabled` integer DEFAULT false NOT NULL,
	`livekit_enabled` integer DEFAULT false NOT NULL,
	`push_enabled` integer DEFAULT true NOT NULL,
	`member_price_sats` integer,
	`member_period_days` integer,
	`sealed_member_wallet_url` text,
	`admit_domains` text DEFAULT '[]' NOT NULL,
	`admit_follows` integer DEFAULT false NOT NULL,
	`sealed_secret` text NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`synced` integer DEFAULT false NOT NULL,
	`sync_error` text,
	`unsent_info` text DEFAULT '[]' NOT NULL,
	FOREIGN KEY (`tenant`) REFERENCES `tenants`(`pubkey`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `relays_id_unique` ON `relays` (`id`);--> statement-breakpoint
CREATE UNIQUE INDEX `relays_subdomain_unique` ON `relays` (`subdomain`);--> statement-breakpoint
CREATE INDEX `relays_tenant` ON `relays` (`tenant`);--> statement-breakpoint
CREATE INDEX `relays_status` ON `relays` (`status`);--> statement-breakpoint
CREATE INDEX `relays_status_plan` ON `relays` (`status`,`plan`);--> statement-breakpoint
CREATE UNIQUE INDEX `relays_verified_domain` ON `relays` (`custom_domain`) WHERE custom_domain_verified = 1;--> statement-breakpoint
CREATE TABLE `notices` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`dedupe_key` text NOT NULL,
	`recipient` text NOT NULL,
	`type` text NOT NULL,
	`text` text NOT NULL,
	`invoice` text,
	`link` text,
	`created_at` integer NOT NULL,
	`pending` integer NOT NULL,
	`wrap` text,
	`dated_at` integer,
	`accepted_by` text DEFAULT '[]' NOT NULL,
	`delivered_at` integer,
	`delivery_error` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `notices_dedupe_key_unique` ON `notices` (`dedupe_key`);--> statement-breakpoint
CREATE INDEX `notices_recipient` ON `notices` (`recipient`);--> statement-breakpoint
CREATE TABLE `tenants` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`pubkey` text NOT NULL,
	`sealed_nwc_url` text,
	`nwc_error` text,
	`card_is_set` integer DEFAULT false NOT NULL,
	`stripe_customer_id` text,
	`stripe_subscription_id` text,
	`past_due_at` integer,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `tenants_pubkey_unique` ON `tenants` (`pubkey`);--> statement-breakpoint
CREATE UNIQUE INDEX `tenants_stripe_customer_id_unique` ON `tenants` (`stripe_customer_id`);