PRAGMA user_version = 1;
CREATE TABLE relays (
  key INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL,
  schema TEXT NOT NULL UNIQUE,
  -- The first label of the main host.
  label TEXT NOT NULL,
  config TEXT NOT NULL,
  -- A deleted relay's data waits for a new relay with the same schema, or for a purge.
  deleted INTEGER NOT NULL DEFAULT 0,
  version INTEGER NOT NULL DEFAULT 0,
  events INTEGER NOT NULL DEFAULT 0,
  bytes INTEGER NOT NULL DEFAULT 0,
  guest_bytes INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX relays_by_id ON relays (id);
CREATE INDEX relays_by_label ON relays (label);
CREATE TABLE hosts (
  host TEXT PRIMARY KEY,
  relay INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX hosts_by_relay ON hosts (relay);
CREATE TABLE info_changes (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  relay INTEGER NOT NULL UNIQUE
);
CREATE TABLE records (
  relay INTEGER NOT NULL,
  collection TEXT NOT NULL,
  key TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (relay, collection, key)
) WITHOUT ROWID;
CREATE TABLE events (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  relay INTEGER NOT NULL,
  prefix INTEGER NOT NULL,
  author INTEGER NOT NULL,
  kind INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  seen_at INTEGER NOT NULL,
  expires_at INTEGER,
  size INTEGER NOT NULL,
  guest INTEGER NOT NULL,
  id TEXT NOT NULL,
  pubkey TEXT NOT NULL,
  address TEXT,
  group_id TEXT,
  audience TEXT,
  json TEXT NOT NULL
);
CREATE INDEX events_by_id ON events (relay, prefix);
CREATE INDEX events_by_time ON events (relay, created_at, prefix DESC, kind, author);
CREATE INDEX events_by_arrival ON events (relay, seen_at);
CREATE INDEX events_by_kind ON events (relay, kind, created_at, prefix DESC);
CREATE INDEX events_by_author ON events (relay, author, created_at, prefix DESC, kind);
CREATE INDEX replaceable_by_author ON events (relay, author, kind, created_at, prefix DESC)
  WHERE address IS NOT NULL;
CREATE INDEX replaceable_by_address ON events (relay, address) WHERE address IS NOT NULL;
CREATE INDEX events_by_expiry ON events (expires_at) WHERE expires_at IS NOT NULL;
CREATE TABLE tags (
  relay INTEGER NOT NULL,
  tag TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  prefix INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  kind INTEGER NOT NULL,
  PRIMARY KEY (relay, tag, created_at, prefix DESC, seq)
) WITHOUT ROWID;
CREATE VIRTUAL TABLE search USING fts5 (
  words, content = '', contentless_delete = 1, detail = none, tokenize = ascii
);
CREATE TABLE tombstones (
  relay INTEGER NOT NULL,
  key TEXT NOT NULL,
  until INTEGER NOT NULL,
  PRIMARY KEY (relay, key)
) WITHOUT ROWID;
CREATE TABLE blobs (
  relay INTEGER NOT NULL,
  hash TEXT NOT NULL,
  size INTEGER NOT NULL,
  type TEXT NOT NULL,
  uploaded_at INTEGER NOT NULL,
  PRIMARY KEY (relay, hash)
) WITHOUT ROWID;
CREATE TABLE blob_uploaders (
  relay INTEGER NOT NULL,
  hash TEXT NOT NULL,
  pubkey TEXT NOT NULL,
  PRIMARY KEY (relay, hash, pubkey)
) WITHOUT ROWID;
CREATE INDEX blobs_by_uploader ON blob_uploaders (relay, pubkey);
INSERT INTO "relays" VALUES (1,'2c1827d2dc8950bf2a56ac03','relay_2c1827d2dc8950bf2a56ac03','paused','{"host":"paused.localhost","schema":"relay_2c1827d2dc8950bf2a56ac03","secret":"27552797c00baa6a57c75b4e210055bf7dc2085f9f2b60e6cd7e58e7cfd0dd16","inactive":true,"aliases":[],"info":{"name":"","icon":"","description":"","pubkey":"3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"},"policy":{"public_join":false,"strip_signatures":false,"public_read":false,"public_write":false},"admission":{"payments_url":"","fees":{},"domains":[],"follows":false,"indexers":["ws://127.0.0.1:30380/sandbox/relay"]},"groups":{"enabled":true},"management":{"enabled":true},"push":{"enabled":true},"blossom":{"enabled":false,"adapter":"local","s3":{"endpoint":"","region":"","bucket":"","access_key":"","secret_key":"","key_prefix":""}},"livekit":{"server_url":"","api_key":"","api_secret":""},"roles":{"admin":{"pubkeys":["3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"],"can_invite":true,"can_manage":true},"member":{"pubkeys":[],"can_invite":true,"can_manage":false}},"limits":{"members":10,"storage_bytes":104857600}}',0,2,1,429,0);
INSERT INTO "relays" VALUES (2,'f57ac10e0a00b4af40e14210','relay_f57ac10e0a00b4af40e14210','book-club','{"host":"book-club.localhost","schema":"relay_f57ac10e0a00b4af40e14210","secret":"3bfe37178b09cb592cd3f435c108f22730e79813246a556c7d76f7ea19272df0","inactive":false,"aliases":[],"info":{"name":"Bücher 📚","icon":"","description":"","pubkey":"3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"},"policy":{"public_join":false,"strip_signatures":false,"public_read":false,"public_write":false},"admission":{"payments_url":"http://localhost:30380/app/join/f57ac10e0a00b4af40e14210","fees":{"subscription":[{"amount":2100000,"unit":"msats","period":2592000}]},"domains":[],"follows":false,"indexers":["ws://127.0.0.1:30380/sandbox/relay"]},"groups":{"enabled":true},"management":{"enabled":true},"push":{"enabled":true},"blossom":{"enabled":true,"adapter":"local","s3":{"endpoint":"","region":"","bucket":"","access_key":"","secret_key":"","key_prefix":""}},"livekit":{"server_url":"","api_key":"","api_secret":""},"roles":{"admin":{"pubkeys":["3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"],"can_invite":true,"can_manage":true},"member":{"pubkeys":[],"can_invite":true,"can_manage":false}},"limits":{"members":100,"storage_bytes":1073741824}}',0,13,16,6964,0);
INSERT INTO "relays" VALUES (3,'08ebcc36bf58e77e67509f2f','relay_08ebcc36bf58e77e67509f2f','unpaid','{"host":"unpaid.localhost","schema":"relay_08ebcc36bf58e77e67509f2f","secret":"5f02d12a2d3cd74b9b638bf0246dc94d2b9436c460ea050f7307c59a94e07aeb","inactive":false,"aliases":[],"info":{"name":"","icon":"","description":"","pubkey":"8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49"},"policy":{"public_join":false,"strip_signatures":false,"public_read":false,"public_write":false},"admission":{"payments_url":"","fees":{},"domains":[],"follows":false,"indexers":["ws://127.0.0.1:30380/sandbox/relay"]},"groups":{"enabled":true},"management":{"enabled":true},"push":{"enabled":true},"blossom":{"enabled":false,"adapter":"local","s3":{"endpoint":"","region":"","bucket":"","access_key":"","secret_key":"","key_prefix":""}},"livekit":{"server_url":"","api_key":"","api_secret":""},"roles":{"admin":{"pubkeys":["8efdfb2dda304c32e79e2c267103e7463c89e74887313af4e3d1edc3b54adb49"],"can_invite":true,"can_manage":true},"member":{"pubkeys":[],"can_invite":true,"can_manage":false}},"limits":{"storage_bytes":10737418240}}',0,0,0,0,0);
INSERT INTO "hosts" VALUES ('paused.localhost',1);
INSERT INTO "hosts" VALUES ('book-club.localhost',2);
INSERT INTO "hosts" VALUES ('unpaid.localhost',3);
INSERT INTO "info_changes" VALUES (1,1);
INSERT INTO "info_changes" VALUES (2,2);
INSERT INTO "info_changes" VALUES (3,3);
INSERT INTO "records" VALUES (1,'published','13534:','{"hash":"aI7MhnTyKjPZm0Ak3pC_WSYoJBVfgKT2NxTZIlci1cM","createdAt":1797753073,"signer":"e6cd7d84cf859ad55df82fbdabbda133db4960855cc259a9d9d5abc1d5534b5a"}');
INSERT INTO "records" VALUES (2,'bannedEvents','0bdcfd1dfe77a53a50f80cef32003515fbe44ca0cd0502fc80cf7f218b0455e0','{"reason":"Spam"}');
INSERT INTO "records" VALUES (2,'bannedKeys','cebe8575648128d6612012232aa1015121f54813d876ebc97955d0c3234268b1','{"reason":"Spoilers"}');
INSERT INTO "records" VALUES (2,'groups','committee','{"tags":[["name","Committee"]],"private":true,"restricted":false,"hidden":false,"closed":true,"livekit":false,"parent":null,"children":[],"members":{"3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608":["admin"],"c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39":[]},"pins":[],"inviteCodes":[],"status":"open"}');
INSERT INTO "records" VALUES (2,'invites','072b782629fc9758d931','{"createdBy":"3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608","createdAt":1797753080,"expiresAt":null,"maxUses":5,"uses":0,"personal":false}');
INSERT INTO "records" VALUES (2,'members','0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0','{"grounds":["paid"],"roles":[],"reason":"","joinedAt":1797753079}');
INSERT INTO "records" VALUES (2,'members','aaf21654976b6ca6cded49b90e6152ab10cb9e90ed7040ea512649fc54a1e3ae','{"grounds":["added"],"roles":[],"reason":"","joinedAt":1797753079}');
INSERT INTO "records" VALUES (2,'members','c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39','{"grounds":["added"],"roles":["host"],"reason":"A founder","joinedAt":1797753079}');
INSERT INTO "records" VALUES (2,'passes','0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0','{"serial":1}');
INSERT INTO "records" VALUES (2,'published','13534:','{"hash":"sUUUzE0TFNkvNPIQWhQcJkwPOSWhovItsv-8VSUdfqU","createdAt":1797753083,"signer":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640"}');
INSERT INTO "records" VALUES (2,'published','33534:host','{"hash":"RHRrL7sqCO3O65IY64yTiUtr7OMbCFBPOO-S0jut7Hw","createdAt":1797753080,"signer":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640"}');
INSERT INTO "records" VALUES (2,'published','39000:committee','{"hash":"gxb60BipNkQcc3cgIZDcdC-tvahJRqBqm8-C7pe6zzA","createdAt":1797753080,"signer":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640"}');
INSERT INTO "records" VALUES (2,'published','39001:committee','{"hash":"GdcrA8K6bMOPqu6p0zxDzbl1Qc6rrmPCUocWepREul0","createdAt":1797753080,"signer":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640"}');
INSERT INTO "records" VALUES (2,'published','39002:committee','{"hash":"E07eyUczSInJgzXcTQSXOQS-yKxT5oMlhfzow9Is82Q","createdAt":1797753081,"signer":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640"}');
INSERT INTO "records" VALUES (2,'published','39003:committee','{"hash":"kWqus1Mf7L1f8_zM1sRXKiLTzKtpZLX7T6XOV10kn3Y","createdAt":1797753080,"signer":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640"}');
INSERT INTO "records" VALUES (2,'roles','host','{"label":"Host","description":"","color":null,"order":null}');
INSERT INTO "events" VALUES (1,1,3499677491985898,4060323976640601,13534,1797753073,1797753073,NULL,429,0,'c6ef029bcfdea63e6c8649e8d33803b3583580ce775b24195b3e51a8bb60890c','e6cd7d84cf859ad55df82fbdabbda133db4960855cc259a9d9d5abc1d5534b5a','13534:e6cd7d84cf859ad55df82fbdabbda133db4960855cc259a9d9d5abc1d5534b5a:',NULL,NULL,'{"id":"c6ef029bcfdea63e6c8649e8d33803b3583580ce775b24195b3e51a8bb60890c","pubkey":"e6cd7d84cf859ad55df82fbdabbda133db4960855cc259a9d9d5abc1d5534b5a","created_at":1797753073,"kind":13534,"tags":[["-"],["member","3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"]],"content":"","sig":"a971aa911bd682bc99808d65aecba07d47c4ea41cf1e3cac56b47fca8c8c4ac3a1cb39fc4cfe0a960ac53b0a3f05f61192cfdc7fcce7f56326b9824220a362ec"}');
INSERT INTO "events" VALUES (4,2,1240184193057615,3745320272124519,8000,1797753080,1797753079,NULL,423,0,'467f0e248834f29d3aa0f677e05afa3811084673ef94ffc2471475098a8bb739','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640',NULL,NULL,NULL,'{"id":"467f0e248834f29d3aa0f677e05afa3811084673ef94ffc2471475098a8bb739","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":8000,"tags":[["-"],["p","0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0"]],"content":"","sig":"149ec5ffb0dca5c97195ca3699019920cf5c4c1be81ba35a321cc09ac4e3563fd2ba1655893092d39bbe051aacf9c1caed24c434565ee592ccf7f70cae73d41f"}');
INSERT INTO "events" VALUES (6,2,2910821575473986,3745320272124519,8000,1797753081,1797753079,NULL,423,0,'a57607602bb42fe160b5662bff2e3e7c7a51a418559d5e4fdaab6f64238de0a7','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640',NULL,NULL,NULL,'{"id":"a57607602bb42fe160b5662bff2e3e7c7a51a418559d5e4fdaab6f64238de0a7","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753081,"kind":8000,"tags":[["-"],["p","c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39"]],"content":"","sig":"0fe58fd86ab4353facc472eb00d244507da2de31346af081c5f34fa1ff77aecff856d874b169e08a97dcda2f9ef434370982401d975268146c22b33e7ab09703"}');
INSERT INTO "events" VALUES (8,2,31441599536592,3745320272124519,8000,1797753082,1797753079,NULL,423,0,'01c98915f1dd0354f612ba246db29c9b0e746a25e790489b8fca6f8e64322a72','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640',NULL,NULL,NULL,'{"id":"01c98915f1dd0354f612ba246db29c9b0e746a25e790489b8fca6f8e64322a72","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753082,"kind":8000,"tags":[["-"],["p","aaf21654976b6ca6cded49b90e6152ab10cb9e90ed7040ea512649fc54a1e3ae"]],"content":"","sig":"d5a4c1470b7a79052628b4ef493986a0d175ebb18ddca7bfe364038738a64e77c0297537764d377d174d9404e082e463e9024f190f4936b61316957940bec720"}');
INSERT INTO "events" VALUES (9,2,3916327687243642,3745320272124519,33534,1797753080,1797753080,NULL,381,0,'de9e1189f477ad949a4e4941841457342e2e737a69daed45a432df3271df30f7','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640','33534:d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640:host',NULL,NULL,'{"id":"de9e1189f477ad949a4e4941841457342e2e737a69daed45a432df3271df30f7","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":33534,"tags":[["-"],["d","host"],["label","Host"]],"content":"","sig":"e1c42a131d97b03483f6101c692bfdd96a8b754df5ca383f52c6132e89fbe685d2dc2cef47ddac812bba1bdcefedab4ee0af0be11239ae4c024e15b6618e81e7"}');
INSERT INTO "events" VALUES (10,2,4039434106080728,3745320272124519,13534,1797753083,1797753080,NULL,670,0,'e59d80afc8dd8cfc6706e2d0cebcd4a46909de6dd9ac48ac431731c355b727b2','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640','13534:d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640:',NULL,NULL,'{"id":"e59d80afc8dd8cfc6706e2d0cebcd4a46909de6dd9ac48ac431731c355b727b2","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753083,"kind":13534,"tags":[["-"],["member","0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0"],["member","3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"],["member","aaf21654976b6ca6cded49b90e6152ab10cb9e90ed7040ea512649fc54a1e3ae"],["member","c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39","host"]],"content":"","sig":"fc01a1e85e70db5fe09ee29b9fbb4a9c1e6834c78fe615280afef476dfbd83aa58e56b2209be0fbe31a0179946fcff313e60c18e1ad7507232abff72d9b0018d"}');
INSERT INTO "events" VALUES (11,2,1364169079352696,3745320272124519,9007,1797753080,1797753080,NULL,406,0,'4d8b45d636d786635d1c1c08d93fb24a5c53094f5579d69ff1d5fe27bd018332','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640',NULL,'committee',NULL,'{"id":"4d8b45d636d786635d1c1c08d93fb24a5c53094f5579d69ff1d5fe27bd018332","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":9007,"tags":[["h","committee"],["name","Committee"],["private"],["closed"]],"content":"","sig":"92fac786378abb9ed05f3debbc8c5c9ca09dd5eed0cf61d6689ecee7b3c5afeb044d24d763c4705e94dbbf0a4940827116e2ca5bd196f636e136fe44c66cb1f0"}');
INSERT INTO "events" VALUES (12,2,2884801798540207,3745320272124519,39000,1797753080,1797753080,NULL,407,0,'a3fb642730baf3c831d0adaa24626f2355b1607f9f90cd181c8e7f98e2a7a43b','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640','39000:d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640:committee','committee',NULL,'{"id":"a3fb642730baf3c831d0adaa24626f2355b1607f9f90cd181c8e7f98e2a7a43b","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":39000,"tags":[["d","committee"],["name","Committee"],["private"],["closed"]],"content":"","sig":"2400eb3f6efc7bd57b16865059d94b1d93eb2ebcab266f14d202cde0913122761c6100f683ecd38ecd618418627831f4b6aa2aeb9a97748cba2d62b5a777a93b"}');
INSERT INTO "events" VALUES (13,2,59429814210701,3745320272124519,39001,1797753080,1797753080,NULL,444,0,'0360d14f7108d7c3a3ada87465d3daff96bf08e31a9875cdfea1c6911e38e3b1','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640','39001:d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640:committee','committee',NULL,'{"id":"0360d14f7108d7c3a3ada87465d3daff96bf08e31a9875cdfea1c6911e38e3b1","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":39001,"tags":[["d","committee"],["p","3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608","admin"]],"content":"","sig":"4cfd451b60a32c3b38f3ed276cdbc07f6e8b3c4b980f9504186f33c8eea34ca8d1ac7f9e0ad9ce9ed8f27c1a3cd06253ebc106320d6c690ec106505bd4e403da"}');
INSERT INTO "events" VALUES (15,2,3321533362489071,3745320272124519,39003,1797753080,1797753080,NULL,443,0,'bcceac02e46efed147c5f4c4b4341b6e931c05448c386cefe7accc2277b2396b','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640','39003:d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640:committee','committee',NULL,'{"id":"bcceac02e46efed147c5f4c4b4341b6e931c05448c386cefe7accc2277b2396b","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":39003,"tags":[["d","committee"],["role","admin","Edits the group, its members and its pins, and deletes posts"]],"content":"","sig":"065fba1eadb9296e9711ac7957f8f6d3c63ec3a6fa11c3d7116e167594a97d10c16717875ef2c801b83077ffbeaafa447fa63b7f7fb30c9842b6b3f021a8e076"}');
INSERT INTO "events" VALUES (16,2,170336932308601,3745320272124519,9000,1797753080,1797753080,NULL,443,0,'09aeba857a679f58579c5d0be3bc94f750e4edc3ce315b7bb5aa7055689d4093','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640',NULL,'committee',NULL,'{"id":"09aeba857a679f58579c5d0be3bc94f750e4edc3ce315b7bb5aa7055689d4093","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753080,"kind":9000,"tags":[["h","committee"],["p","3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608","admin"]],"content":"","sig":"97172635ca4024897b57c5b5f0910f173c08cf2c670ab46ac603431defb9db3d6633f0df299b0435115d79d7db25d9e72ecd375a9622c7509cd1e4fb87547cff"}');
INSERT INTO "events" VALUES (17,2,2918632701267500,3745320272124519,39002,1797753081,1797753080,NULL,509,0,'a5e7b21638e2c2be1159dd5ae451672b8be056f1cc48f77a10514a5afa21c009','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640','39002:d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640:committee','committee',NULL,'{"id":"a5e7b21638e2c2be1159dd5ae451672b8be056f1cc48f77a10514a5afa21c009","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753081,"kind":39002,"tags":[["d","committee"],["p","3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608"],["p","c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39"]],"content":"","sig":"6d12770960e3c6dbf73df376c9459ab48390771536257016121c0c33d0f5ac86bf24e379a44f46437fc60d1b0024ad4cf71df1f8bc001289c4cc0b9e311383f4"}');
INSERT INTO "events" VALUES (18,2,587139507817842,3745320272124519,9000,1797753081,1797753080,NULL,435,0,'2160011cc0d72b82b35909b7cbfbc99c797bd525164a8d53b37423fcaafecc51','d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640',NULL,'committee',NULL,'{"id":"2160011cc0d72b82b35909b7cbfbc99c797bd525164a8d53b37423fcaafecc51","pubkey":"d4e595463da67ab0887e3c687c34f570145bfdb2723975da9d31367fb96c4640","created_at":1797753081,"kind":9000,"tags":[["h","committee"],["p","c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39"]],"content":"","sig":"0d1d84c23db5dae90986948ced9e97ad78e363bac7a48145740058319dd4cd8f80c8486b766455aa1e48348db02b78c9dbf626bb748fd2187172c64bf3ddbebb"}');
INSERT INTO "events" VALUES (19,2,2401413372870384,3382022847311453,0,1797753080,1797753080,NULL,363,0,'888129f0c7ef027f8afbbb7c21ef2441212b4f42df08ade9b4d264ef27f0dcae','c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39','0:c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39:',NULL,NULL,'{"id":"888129f0c7ef027f8afbbb7c21ef2441212b4f42df08ade9b4d264ef27f0dcae","pubkey":"c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39","created_at":1797753080,"kind":0,"tags":[],"content":"{\"name\":\"member\"}","sig":"3e0a3a176577aeef40f4883789193ff385e0d2c13a89804a2c1e706b60dbacd7bbf931d2440017f62e4ceb201f6fae7daa2861c3c220ae2aca07063f6792b978"}');
INSERT INTO "events" VALUES (20,2,4428929295769044,3382022847311453,1,1797753080,1797753080,NULL,381,0,'fbc167568ddd4d65d1e88421b2be9568535224f78c02b8bad2249fc96c4d7be7','c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',NULL,NULL,NULL,'{"id":"fbc167568ddd4d65d1e88421b2be9568535224f78c02b8bad2249fc96c4d7be7","pubkey":"c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39","created_at":1797753080,"kind":1,"tags":[["t","novels"]],"content":"Next we read Middlemarch.","sig":"ff424a47ac82908d8ea5febb10acb0096c860b5949f15964c4cfecdd938088eb82970ce95940f0408d6d9d161ca8fc22b138307d81a1b28d359581ff590b837b"}');
INSERT INTO "events" VALUES (21,2,2113465684636087,3382022847311453,9,1797753080,1797753080,NULL,382,0,'7822f9360b1b780138b76671da65dc5323fb69f0a3f7a1b0d4bb3c203d14e365','c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',NULL,'committee',NULL,'{"id":"7822f9360b1b780138b76671da65dc5323fb69f0a3f7a1b0d4bb3c203d14e365","pubkey":"c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39","created_at":1797753080,"kind":9,"tags":[["h","committee"]],"content":"For the committee only.","sig":"20e84c7ff311060327becb2e5d3dec6c5ebf0a11b48a4f8907b99fceac10ba2846d73beceb27e334a40075c75b7feddf564e8512d67cf1c3612c947bf7bce5dd"}');
INSERT INTO "events" VALUES (24,2,3610467011524391,3382022847311453,5,1797753080,1797753080,NULL,414,0,'cd3b35bb1f7275e08fd7b4a5be3abe38ddaf4c6c788e3fce35457c9993d4a0da','c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',NULL,NULL,NULL,'{"id":"cd3b35bb1f7275e08fd7b4a5be3abe38ddaf4c6c788e3fce35457c9993d4a0da","pubkey":"c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39","created_at":1797753080,"kind":5,"tags":[["e","ebaf1b1179edf6c0add5a9685ba77b30a1852aff2ba84ea57ca3699c92ea12f0"]],"content":"","sig":"94ef20f8a6b2cce7942a302044a06596e167e4e0f0eafb51b024354716f93f970a857b9a608ab6f27deb63caf17187c405a2b2d5a14ffda60b6b4a9831b5a6d3"}');
INSERT INTO "tags" VALUES (2,'dcommittee',1797753080,3321533362489071,15,39003);
INSERT INTO "tags" VALUES (2,'dcommittee',1797753080,2884801798540207,12,39000);
INSERT INTO "tags" VALUES (2,'dcommittee',1797753080,59429814210701,13,39001);
INSERT INTO "tags" VALUES (2,'dcommittee',1797753081,2918632701267500,17,39002);
INSERT INTO "tags" VALUES (2,'dhost',1797753080,3916327687243642,9,33534);
INSERT INTO "tags" VALUES (2,'eebaf1b1179edf6c0add5a9685ba77b30a1852aff2ba84ea57ca3699c92ea12f0',1797753080,3610467011524391,24,5);
INSERT INTO "tags" VALUES (2,'hcommittee',1797753080,2113465684636087,21,9);
INSERT INTO "tags" VALUES (2,'hcommittee',1797753080,1364169079352696,11,9007);
INSERT INTO "tags" VALUES (2,'hcommittee',1797753080,170336932308601,16,9000);
INSERT INTO "tags" VALUES (2,'hcommittee',1797753081,587139507817842,18,9000);
INSERT INTO "tags" VALUES (2,'p0ceab8444325fbc5e0679a65f406cdd65d79ddcac768181fdb5b8ba9fde362d0',1797753080,1240184193057615,4,8000);
INSERT INTO "tags" VALUES (2,'p3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753080,170336932308601,16,9000);
INSERT INTO "tags" VALUES (2,'p3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753080,59429814210701,13,39001);
INSERT INTO "tags" VALUES (2,'p3d7b7fc1a79e16c5212bd1503ee97ec0e68d2f2a329cc386efd7e928070e5608',1797753081,2918632701267500,17,39002);
INSERT INTO "tags" VALUES (2,'paaf21654976b6ca6cded49b90e6152ab10cb9e90ed7040ea512649fc54a1e3ae',1797753082,31441599536592,8,8000);
INSERT INTO "tags" VALUES (2,'pc03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',1797753081,2918632701267500,17,39002);
INSERT INTO "tags" VALUES (2,'pc03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',1797753081,2910821575473986,6,8000);
INSERT INTO "tags" VALUES (2,'pc03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',1797753081,587139507817842,18,9000);
INSERT INTO "tags" VALUES (2,'tnovels',1797753080,4428929295769044,20,1);
INSERT INTO "tombstones" VALUES (2,'e:ebaf1b1179edf6c0add5a9685ba77b30a1852aff2ba84ea57ca3699c92ea12f0:c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39',9007199254740991);
INSERT INTO "blobs" VALUES (2,'3e1d0ec77be1da4dc83999bc0d683aadb6a18a0232bdb6bd722d0d8a396835de',17,'text/plain',1797753080);
INSERT INTO "blob_uploaders" VALUES (2,'3e1d0ec77be1da4dc83999bc0d683aadb6a18a0232bdb6bd722d0d8a396835de','c03ee8e6fae5d799124ea5cd1baa60a7df25ba3d4b3870908bb31d4dd080dd39');
DELETE FROM "search_config";
INSERT INTO "search_config" VALUES ('version',4);
DELETE FROM "search_data";
INSERT INTO "search_data" VALUES (1,X'0710');
INSERT INTO "search_data" VALUES (10,X'00000000FF0000010106080006010101010100000202010102020000010301010303000001040101040400000105010105050101010601010606010101');
INSERT INTO "search_data" VALUES (137438953473,X'000000130C303278636F6D6D69747465650B0104');
INSERT INTO "search_data" VALUES (274877906945,X'00000016093032786D656D6265721303046E616D6513040B');
INSERT INTO "search_data" VALUES (412316860417,X'000000270E3032786D6964646C656D617263681403046E6578741403047265616414030277651404100707');
INSERT INTO "search_data" VALUES (549755813889,X'000000250C303278636F6D6D6974746565150303666F721503046F6E6C7915030374686515040E0607');
INSERT INTO "search_data" VALUES (687194767361,X'0000000D073032787370616D1604');
INSERT INTO "search_data" VALUES (824633720833,X'0000001C083032786861737465170302696E170306706F7374656417040A05');
INSERT INTO "search_data" VALUES (9007886449508352,X'04000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000000000000000000000000000000000000000000');
INSERT INTO "search_data" VALUES (9008023888461824,X'04000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000170000000000000000000000000000000000000000000000000000000000000000');
DELETE FROM "search_docsize";
INSERT INTO "search_docsize" VALUES (11,X'01',1);
INSERT INTO "search_docsize" VALUES (12,X'01',1);
INSERT INTO "search_docsize" VALUES (19,X'02',2);
INSERT INTO "search_docsize" VALUES (20,X'04',3);
INSERT INTO "search_docsize" VALUES (21,X'04',4);
DELETE FROM "search_idx";
INSERT INTO "search_idx" VALUES (1,X'',2);
INSERT INTO "search_idx" VALUES (2,X'',2);
INSERT INTO "search_idx" VALUES (3,X'',2);
INSERT INTO "search_idx" VALUES (4,X'',2);
INSERT INTO "search_idx" VALUES (5,X'',2);
INSERT INTO "search_idx" VALUES (6,X'',2);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES ('relays',3);
INSERT INTO "sqlite_sequence" VALUES ('info_changes',3);
INSERT INTO "sqlite_sequence" VALUES ('events',24);
