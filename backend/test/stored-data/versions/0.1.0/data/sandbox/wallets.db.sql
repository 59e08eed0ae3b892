PRAGMA user_version = 0;
CREATE TABLE accounts (
    id TEXT PRIMARY KEY,
    pubkey TEXT NOT NULL UNIQUE,
    secret TEXT NOT NULL,
    client_secret TEXT NOT NULL,
    balance_msats INTEGER NOT NULL CHECK (balance_msats >= 0)
  );
CREATE TABLE invoices (
    payment_hash TEXT PRIMARY KEY,
    account_id TEXT NOT NULL REFERENCES accounts,
    bolt11 TEXT NOT NULL UNIQUE,
    preimage TEXT NOT NULL,
    description TEXT NOT NULL,
    amount_msats INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    expires_at INTEGER NOT NULL,
    settled_at INTEGER,
    payer_id TEXT REFERENCES accounts
  );
INSERT INTO "accounts" VALUES ('platform','19738f11166e222cf07d2d7d3d4f9e14467792e0a4976cbc06c28bf307765b8b','46120129eb5c600b634756ff4c5dca7d18da6a51613b7801b31bd295f4a657a7','c07f8613464fd926d64c95cf5b0aac7069c83a012f861801bbc6be06bac85097',5000000);
INSERT INTO "accounts" VALUES ('wallet_51c779f2bee6c0e7','e14362d16c7b128b28e5a79eb709df2983241bb63ca860a21235268a9efdb3e1','eaa9a7bfbb83a1e6acd564eb7255f13ca684e4ab056460613d7dda3d9b453098','afc07261a46207a81a50ea55a3748af963d7e91b65d22f3e15e0d10035641fad',2100000);
INSERT INTO "invoices" VALUES ('a23170a65c3001069f47058b23e8e5b0afd32ce0d228083203ea83127379d853','platform','lnbcrt10n1p4j0z80pp55gchpfjuxqqsd868qk9j8689kzhaxt8q6g5qsvsra2p3yumempfssp5w7kecfxyyj4dc7df35s5wf0veyz6l8kqrg7t7xg6ppqznnqx5cwsdpjgdhkumn9vd6xjmmwyp6x2um59ssxumm5yp6x7grzv5s8qctfvsxqzpu9qypqsqcqpfz9srhst72qwu02qxsxnuv6k7vv35zr90y56w9ns72pt5lne7njpqsauhxkhsvwlhdnxg29lz22esmav0n9asxsn5m56xhu8cf3k6guqq8rk20n','52b1c5d26df82a057bbfc029b933f60cf4019d92cc6a06d7fb04701845a103ec','Connection test, not to be paid',1000,1797753071,1797753131,NULL,NULL);
INSERT INTO "invoices" VALUES ('ce2ee2275792de58ae608e412a1f0f239c9fc02737b5be06b4446e3b081f0b18','wallet_51c779f2bee6c0e7','lnbcrt10n1p4j0z8spp5echwyf6hjt093tnq3eqj58c0ywwflsp8x76mup45g3hrkzqlpvvqsp5h85y5nscushtrq43hyhfwjfhjs0vwh9320m2hk8yreq6zg7jhwnsdpjgdhkumn9vd6xjmmwyp6x2um59ssxumm5yp6x7grzv5s8qctfvsxqzpu9qypqsqcqpfh6u34t529pxwd52kde8u0uzdte28p4krdypm68ed2kq0lf5xjyjje5lz7jvusdw2v3aeg92wmgz3mtqdvlfjhwgg4sgkcgqr9y8c0gsqpx8y06','e86aaca0b80d5711feda2a72802cc62c52a41ed233f631bed7aedd0901d2f5b6','Connection test, not to be paid',1000,1797753072,1797753132,NULL,NULL);
INSERT INTO "invoices" VALUES ('4d9e0497572fe8a70a52e009286afeee044ec69ff05e98c516329ccf2c166c77','platform','lnbcrt50u1p4j0z84pp5fk0qf96h9l52wzjjuqyjs6h7aczya35l7p0f33gkx2wv7tqkd3mssp549tktrkag4l276gg9r0a356vms8lnggfu5c8p802x9ry5skw25zsdp0f4hk7unpvajjq6twwehkjcm9yqenjv3hgfznzvpdxqcrqvgxqzuy9qypqsqcqpfnf7nlvkqqdz974p2jejrhq4jac385l5yzgqewn2n6x0z59elvv08vm3grajpj90hwxxduxmza6s20jt9hev5zszpjngvhnswnk3jmhqq2dx8dq','7b100187de8e588eed943b0c7bf1d168b744166575e631dacd2617d9bc1f8124','Moorage invoice 3927BE10-0001',5000000,1797753077,1797753977,1797753077,NULL);
INSERT INTO "invoices" VALUES ('b81ebbd66334e0e95a362779407b330fe9b39e04c7c236fd8780e98f8bd2730f','wallet_51c779f2bee6c0e7','lnbcrt21u1p4j0z8hpp5hq0th4nrxnswjk3kyau5q7enpl5m88syclprdlv8sr5clz7jwv8ssp56578j95g43pjsw4n3ureyjxwed5nk7afc5z5yn58cwhvelnp3jzqdzgf4jk6cn9wfeks6tsyphkvgrzdahkkttrd36kytnvda3kzmrgdaehggrxdaezqvesypjxz7tnxqzuy9qypqsqcqpf39ml4snck6x8z9y6n2k6ny32zx252cuke6tz5jj6qvjjqvdt7r5jhy9uetj7g85s5n49wr6e4e595qwlj8sfty0zvnsc66qqlhlu5lcq25vzdj','ddf907b918a4ea5c47a0f65174e76a41638be45498cc95fa3220327ed2e4005d','Membership of book-club.localhost for 30 days',2100000,1797753079,1797753979,1797753079,NULL);
