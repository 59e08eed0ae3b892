PRAGMA user_version = 0;
CREATE TABLE "__drizzle_migrations" (
				id SERIAL PRIMARY KEY,
				hash text NOT NULL,
				created_at numeric
			);
CREATE TABLE `activity` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`tenant` text NOT NULL,
	`created_at` integer NOT NULL,
	`activity_type` text NOT NULL,
	`resource_type` text NOT NULL,
	`resource_id` text NOT NULL,
	`actor` text
);
CREATE INDEX `activity_resource` ON `activity` (`resource_id`);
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
CREATE UNIQUE INDEX `billing_accounts_customer_unique` ON `billing_accounts` (`customer`);
CREATE TABLE `payment_attempts` (
	`invoice` text PRIMARY KEY NOT NULL,
	`method` text NOT NULL,
	`key` text NOT NULL,
	`card` text,
	`asked` integer DEFAULT false NOT NULL,
	`answered` integer DEFAULT false NOT NULL,
	`error` text
);
CREATE TABLE `collection_counts` (
	`method` text NOT NULL,
	`outcome` text NOT NULL,
	`count` integer NOT NULL,
	PRIMARY KEY(`method`, `outcome`)
);
CREATE TABLE `stripe_intents` (
	`tenant` text PRIMARY KEY NOT NULL,
	`idempotency_key` text NOT NULL,
	`intent` text NOT NULL
);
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
CREATE UNIQUE INDEX `invoices_id_unique` ON `invoices` (`id`);
CREATE INDEX `invoices_tenant` ON `invoices` (`tenant`);
CREATE INDEX `invoices_status` ON `invoices` (`status`);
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
CREATE UNIQUE INDEX `lightning_payments_payment_hash_unique` ON `lightning_payments` (`payment_hash`);
CREATE INDEX `lightning_payments_tenant` ON `lightning_payments` (`tenant`,`state`);
CREATE TABLE `stripe_events` (
	`id` text PRIMARY KEY NOT NULL,
	`type` text NOT NULL,
	`customer` text NOT NULL,
	`received_at` integer NOT NULL
);
CREATE INDEX `stripe_events_age` ON `stripe_events` (`received_at`);
CREATE TABLE `facts` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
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
CREATE UNIQUE INDEX `jobs_subject` ON `jobs` (`kind`,`key`);
CREATE INDEX `jobs_due` ON `jobs` (`kind`,`retrying`,`run_at_ms`);
CREATE INDEX `jobs_failing` ON `jobs` (`attempts`) WHERE error is not null;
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
CREATE INDEX `bolt11s_subject` ON `bolt11s` (`purpose`,`subject`);
CREATE INDEX `bolt11s_settled` ON `bolt11s` (`settled_at`);
CREATE TABLE `member_terms` (
	`payment_hash` text PRIMARY KEY NOT NULL,
	`relay` text NOT NULL,
	`pubkey` text NOT NULL,
	`period_days` integer,
	`sealed_wallet_url` text NOT NULL,
	FOREIGN KEY (`relay`) REFERENCES `relays`(`id`) ON UPDATE no action ON DELETE cascade
);
CREATE INDEX `member_terms_relay` ON `member_terms` (`relay`);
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
CREATE UNIQUE INDEX `memberships_member` ON `memberships` (`relay`,`pubkey`);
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
CREATE UNIQUE INDEX `relays_id_unique` ON `relays` (`id`);
CREATE UNIQUE INDEX `relays_subdomain_unique` ON `relays` (`subdomain`);
CREATE INDEX `relays_tenant` ON `relays` (`tenant`);
CREATE INDEX `relays_status` ON `relays` (`status`);
CREATE INDEX `relays_status_plan` ON `relays` (`status`,`plan`);
CREATE UNIQUE INDEX `relays_verified_domain` ON `relays` (`custom_domain`) WHERE custom_domain_verified = 1;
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
CREATE UNIQUE INDEX `notices_dedupe_key_unique` ON `notices` (`dedupe_key`);
CREATE INDEX `notices_recipient` ON `notices` (`recipient`);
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
CREATE UNIQUE INDEX `tenants_pubkey_unique` ON `tenants` (`pubkey`);
CREATE UNIQUE INDEX `tenants_stripe_customer_id_unique` ON `tenants` (`stripe_customer_id`);
INSERT INTO "__drizzle_migrations" VALUES (NULL,'ed084f787c796f68ff4c72cfc6e397f3545c65c28a6ba41e232875679d4a6c03',1797751424617);
INSERT INTO "activity" VALUES (1,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753072,'create_tenant','tenant','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608');
INSERT INTO "activity" VALUES (2,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753073,'create_relay','relay','f57ac10e0a00b4af40e14210','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608');
INSERT INTO "activity" VALUES (3,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753073,'create_relay','relay','2c1827d2dc8950bf2a56ac03','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608');
INSERT INTO "activity" VALUES (4,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753073,'deactivate_relay','relay','2c1827d2dc8950bf2a56ac03','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608');
INSERT INTO "activity" VALUES (5,'8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49',1797753073,'create_tenant','tenant','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49');
INSERT INTO "activity" VALUES (6,'8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49',1797753073,'create_relay','relay','08ebcc36bf58e77e67509f2f','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49');
INSERT INTO "activity" VALUES (7,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753073,'complete_relay_sync','relay','f57ac10e0a00b4af40e14210',NULL);
INSERT INTO "activity" VALUES (8,'8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49',1797753073,'complete_relay_sync','relay','08ebcc36bf58e77e67509f2f',NULL);
INSERT INTO "activity" VALUES (9,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753073,'complete_relay_sync','relay','2c1827d2dc8950bf2a56ac03',NULL);
INSERT INTO "billing_accounts" VALUES ('3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','cus_cf9a40251190645b3927be10','pm_75ce641042db2a9f2d8f35a3','{"basic":1,"growth":0}','{"id":"sub_70340cb2af94477fe6de8e8e","status":"active","quantities":{"basic":1,"growth":0},"items":{"basic":"si_3de094bdcce823a42219d3e3"},"periodStart":1797753073,"periodEnd":1800431473,"monthSeconds":2678400}',0,1797753079,NULL,0);
INSERT INTO "billing_accounts" VALUES ('8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49','cus_ea6ad208bdbbb0e7150cdc6b',NULL,'{"basic":0,"growth":1}','{"id":"sub_6bd0e4e63509ee85f2ce21da","status":"active","quantities":{"basic":0,"growth":1},"items":{"growth":"si_e493b9ae7404baf61188293b"},"periodStart":1797753073,"periodEnd":1800431473,"monthSeconds":2678400}',0,1797753076,NULL,0);
INSERT INTO "collection_counts" VALUES ('lightning','paid',1);
INSERT INTO "invoices" VALUES (1,'in_80f87c931bff0d5d108f89e6','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','cus_cf9a40251190645b3927be10','sub_70340cb2af94477fe6de8e8e','3927BE10-0001','paid','usd',500,0,500,500,0,1797753073,1800431473,1798357873,'[{"description":"1 × Basic (at $5.00 / month)","amount":500,"quantity":1,"period_start":1797753073,"period_end":1800431473}]','http://localhost:30380/sandbox/stripe/invoices/in_80f87c931bff0d5d108f89e6',1797753073,'lightning',1797753077,0,0,0,NULL,'wallet',0,0);
INSERT INTO "invoices" VALUES (2,'in_70d043d11b2c5e9afd6040c6','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49','cus_ea6ad208bdbbb0e7150cdc6b','sub_6bd0e4e63509ee85f2ce21da','150CDC6B-0001','open','usd',2500,0,2500,0,2500,1797753073,1800431473,1798357873,'[{"description":"1 × Growth (at $25.00 / month)","amount":2500,"quantity":1,"period_start":1797753073,"period_end":1800431473}]','http://localhost:30380/sandbox/stripe/invoices/in_70d043d11b2c5e9afd6040c6',1797753073,NULL,NULL,0,0,0,NULL,'wallet',0,0);
INSERT INTO "lightning_payments" VALUES (1,'4d9e0497572fe8a70a52e009286afeee044ec69ff05e98c516329ccf2c166c77','in_80f87c931bff0d5d108f89e6','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',500,1797753077,'booked',0);
INSERT INTO "stripe_events" VALUES ('evt_6c5ddf652d4f81ab8efc9399','invoice.created','cus_cf9a40251190645b3927be10',1797753074);
INSERT INTO "stripe_events" VALUES ('evt_af4dca94e632e7a3c114d995','invoice.created','cus_ea6ad208bdbbb0e7150cdc6b',1797753074);
INSERT INTO "stripe_events" VALUES ('evt_3132159b63f07f797e7a17b5','invoice.finalized','cus_cf9a40251190645b3927be10',1797753074);
INSERT INTO "stripe_events" VALUES ('evt_81049752fb688bb78df402ca','invoice.finalized','cus_ea6ad208bdbbb0e7150cdc6b',1797753076);
INSERT INTO "stripe_events" VALUES ('evt_e1a1998392d010ee962736bb','invoice.paid','cus_cf9a40251190645b3927be10',1797753078);
INSERT INTO "stripe_events" VALUES ('evt_e83c534be4827a260bb299b9','payment_method.attached','cus_cf9a40251190645b3927be10',1797753078);
INSERT INTO "stripe_events" VALUES ('evt_234596026d64252c356b04f6','customer.updated','cus_cf9a40251190645b3927be10',1797753078);
INSERT INTO "facts" VALUES ('sealed_sample','K/ByHKLhDzdYAH4AgfRJ/Pb/W3neUU9dPUDexOLOn1De8wI=');
INSERT INTO "facts" VALUES ('robot_key','BNJmiadRIX4hdWZmGBpJklrNnlaw45E+KOTEUdeBznnl7pPiG6v5OEd973YjGgD9P2Bpa7C+KU19r/ZAcEZksas1No/H8/Tq2vbSXyDItGpcvyGCXPObZuBAtuU=');
INSERT INTO "facts" VALUES ('stripe_events_swept_at','1797753069');
INSERT INTO "facts" VALUES ('deployment_digest','f1125d6a21e6b9ecfac6d6226a4ac9c66f9a2f6c1a40688062c8b58bda896763');
INSERT INTO "facts" VALUES ('robot_event_0','{"kind":0,"tags":[],"content":"{\"name\":\"Moorage\",\"bot\":true}","created_at":1797753069,"pubkey":"b86e0b1a7c6b004ac86b134f47eca2535c307ebc2ca355fd7c203bfedf84d49f","id":"8df0249ffb11c3924fd4f0a16366962ddeefe08154471bae285ce4d76ea1d68d","sig":"d1c75a07fd590d1dfc33fbe596f186ce895b35efc8f8629c5852392da6c120052b8b012c48b26cfeda564fb8985c04fb08a425414dc461677d6633a0e3d9b2e5"}');
INSERT INTO "facts" VALUES ('robot_event_10002','{"kind":10002,"tags":[["r","ws://127.0.0.1:30380/sandbox/relay"]],"content":"","created_at":1797753069,"pubkey":"b86e0b1a7c6b004ac86b134f47eca2535c307ebc2ca355fd7c203bfedf84d49f","id":"f8586e008b05f473e40e62762a6d942847e479e7e25cbaec01ce90883664d205","sig":"c8b6449055c89af60c4ae3748adfc322b7661f390c2fad122ad94186088260a786ae4c295fc4cd00334c220b77558dbcb3278d422e28fbb7a32aadf923fe1e6e"}');
INSERT INTO "facts" VALUES ('robot_event_10050','{"kind":10050,"tags":[["relay","ws://127.0.0.1:30380/sandbox/relay"]],"content":"","created_at":1797753069,"pubkey":"b86e0b1a7c6b004ac86b134f47eca2535c307ebc2ca355fd7c203bfedf84d49f","id":"4c3396697f9d5ca9088ab67f7fbdfb7399a909ecb556e515fcf555440c5e3c62","sig":"f8f384f4c2fd897899a4b9f2b4a9fad54967171aa7eecad8d563c3705ecf0c3a51406f1a101ea47db60c366f68a958ede46541fbeb9ac7fb5fec696156d8865e"}');
INSERT INTO "facts" VALUES ('info_cursor','3');
INSERT INTO "jobs" VALUES (2,'sweep-stripe-events','all',1797796269000,0,0,0,NULL,NULL);
INSERT INTO "jobs" VALUES (3,'forget-old-records','all',1797839469000,0,0,0,NULL,NULL);
INSERT INTO "jobs" VALUES (5,'bill-tenant','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1800431473000,7,0,0,NULL,NULL);
INSERT INTO "jobs" VALUES (9,'bill-tenant','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49',1798185073000,3,0,0,NULL,NULL);
INSERT INTO "jobs" VALUES (18,'confirm-bolt11','4d9e0497572fe8a70a52e009286afeee044ec69ff05e98c516329ccf2c166c77',1797764777000,0,0,0,NULL,NULL);
INSERT INTO "jobs" VALUES (24,'membership','f57ac10e0a00b4af40e14210:0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0',1800085879000,1,0,0,NULL,NULL);
INSERT INTO "jobs" VALUES (25,'confirm-bolt11','b81ebbd66334e0e95a362779407b330fe9b39e04c7c236fd8780e98f8bd2730f',1797764779000,0,0,0,NULL,NULL);
INSERT INTO "bolt11s" VALUES ('4d9e0497572fe8a70a52e009286afeee044ec69ff05e98c516329ccf2c166c77','lnbcrt50u1p4j0z84pp5fk0qf96h9l52wzjjuqyjs6h7aczya35l7p0f33gkx2wv7tqkd3mssp549tktrkag4l276gg9r0a356vms8lnggfu5c8p802x9ry5skw25zsdp0f4hk7unpvajjq6twwehkjcm9yqenjv3hgfznzvpdxqcrqvgxqzuy9qypqsqcqpfnf7nlvkqqdz974p2jejrhq4jac385l5yzgqewn2n6x0z59elvv08vm3grajpj90hwxxduxmza6s20jt9hev5zszpjngvhnswnk3jmhqq2dx8dq','invoice','in_80f87c931bff0d5d108f89e6','platform',5000,500,10000000,1797753077,1797753977,1,0,1797753077);
INSERT INTO "bolt11s" VALUES ('b81ebbd66334e0e95a362779407b330fe9b39e04c7c236fd8780e98f8bd2730f','lnbcrt21u1p4j0z8hpp5hq0th4nrxnswjk3kyau5q7enpl5m88syclprdlv8sr5clz7jwv8ssp56578j95g43pjsw4n3ureyjxwed5nk7afc5z5yn58cwhvelnp3jzqdzgf4jk6cn9wfeks6tsyphkvgrzdahkkttrd36kytnvda3kzmrgdaehggrxdaezqvesypjxz7tnxqzuy9qypqsqcqpf39ml4snck6x8z9y6n2k6ny32zx252cuke6tz5jj6qvjjqvdt7r5jhy9uetj7g85s5n49wr6e4e595qwlj8sfty0zvnsc66qqlhlu5lcq25vzdj','membership','f57ac10e0a00b4af40e14210:0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',2100,NULL,NULL,1797753079,1797753979,1,0,1797753079);
INSERT INTO "memberships" VALUES (1,'f57ac10e0a00b4af40e14210','0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0',1,2100,1797753079,1800345079,NULL);
INSERT INTO "relays" VALUES (1,'f57ac10e0a00b4af40e14210','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','relay_f57ac10e0a00b4af40e14210','book-club','basic','active',0,'si_3de094bdcce823a42219d3e3',1797753073,NULL,0,NULL,NULL,'Bücher 📚','','',0,0,0,1,0,1,1,1,0,1,2100,30,'y6LvyX0BFC3tHrfz9MRPn9FEKQXEsNs8lcZoqS2bllGEiciyWBhCTMlfWZhYSTx5r8j1T5SWNzr8uBqiXSQF7PsbQZAYmltmvU3viHMbs/7RDiDD0bj1OkBTUDhf9zmGrAdnlmKEokq8gkjoUZJOon0VnekmFH3G0+FoAESty3Fk4qmVrZmCaTQTWAQAMT62vSFsqBMEThyKpnPgo6gigLElCeSGLBXx0EaHxK+ofOadyf9K3sahSf8JuHitBSDzVKiUFcLWxKRCx8yAvn422ASh35CspZLU4Tg9BBQkv61/GX1CL08b/RctrHm5l/U=','[]',0,'x+UBz48w2m7ye/Id4C8XozoomfrqiSe7N6qffaOyoOKdV6Flbdq9x4tZNjRZKHDW3Gq9/uHlG+y2gGNyBtGBPurPiw/R5IssnpkBwZOndqYyeYqLK3ISxD0caNE=',0,1,NULL,'[]');
INSERT INTO "relays" VALUES (2,'2c1827d2dc8950bf2a56ac03','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','relay_2c1827d2dc8950bf2a56ac03','paused','free','inactive',0,NULL,1797753073,NULL,0,NULL,NULL,'','','',0,0,0,1,0,1,1,0,0,1,NULL,NULL,NULL,'[]',0,'bFnHY/sQQ0LrgYNbt/inkpA2yikKmxaRiSQ2KkFBbl733DkvcadsNM4QM+ZwboE4FljhKXoszmXMWotq83z/4XrZtvCMTBieaeW4330lKG0Vytg5qWmaRWsS69w=',1,1,NULL,'[]');
INSERT INTO "relays" VALUES (3,'08ebcc36bf58e77e67509f2f','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49','relay_08ebcc36bf58e77e67509f2f','unpaid','growth','active',0,'si_e493b9ae7404baf61188293b',1797753073,NULL,0,NULL,NULL,'','','',0,0,0,1,0,1,1,0,0,1,NULL,NULL,NULL,'[]',0,'3o3+rR6RZPci7ganlOQgMOn1jg0U98hwCU5zLfSgStM9v/P4nmbQGqdM3pdBYWycfFcjtIckBUeP2ZGQM7GkE+yQ6ul6lzz/B/aX54FEN+eDo53xh5hXtg0txKw=',0,1,NULL,'[]');
INSERT INTO "notices" VALUES (1,'due:in_80f87c931bff0d5d108f89e6','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','due','Your Moorage invoice 3927BE10-0001 for $5.00 is ready. Please pay it by 27 December 2026 at 07:51 UTC, or your paid relays will be suspended then. You can pay by Lightning or card here:','in_80f87c931bff0d5d108f89e6','http://localhost:30380/app/invoices/in_80f87c931bff0d5d108f89e6',1797753074,0,NULL,1797753074,'[]',1797753076,NULL);
INSERT INTO "notices" VALUES (2,'due:in_70d043d11b2c5e9afd6040c6','8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49','due','Your Moorage invoice 150CDC6B-0001 for $25.00 is ready. Please pay it by 27 December 2026 at 07:51 UTC, or your paid relays will be suspended then. You can pay by Lightning or card here:','in_70d043d11b2c5e9afd6040c6','http://localhost:30380/app/invoices/in_70d043d11b2c5e9afd6040c6',1797753074,0,NULL,1797753074,'[]',1797753076,NULL);
INSERT INTO "notices" VALUES (3,'paid:in_80f87c931bff0d5d108f89e6','3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608','paid','Thank you. We received $5.00, and your Moorage invoice 3927BE10-0001 is paid.','in_80f87c931bff0d5d108f89e6','http://localhost:30380/app/invoices/in_80f87c931bff0d5d108f89e6',1797753077,0,NULL,1797753077,'[]',1797753078,NULL);
INSERT INTO "tenants" VALUES (1,'3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',NULL,NULL,1,'cus_cf9a40251190645b3927be10','sub_70340cb2af94477fe6de8e8e',NULL,1797753072);
INSERT INTO "tenants" VALUES (2,'8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49',NULL,NULL,0,'cus_ea6ad208bdbbb0e7150cdc6b','sub_6bd0e4e63509ee85f2ce21da',1797753074,1797753073);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES ('jobs',26);
INSERT INTO "sqlite_sequence" VALUES ('activity',9);
INSERT INTO "sqlite_sequence" VALUES ('tenants',2);
INSERT INTO "sqlite_sequence" VALUES ('relays',3);
INSERT INTO "sqlite_sequence" VALUES ('invoices',13);
INSERT INTO "sqlite_sequence" VALUES ('notices',4);
INSERT INTO "sqlite_sequence" VALUES ('lightning_payments',1);
INSERT INTO "sqlite_sequence" VALUES ('memberships',1);
