packages:
  - backend
  - frontend
  - spec

onlyBuiltDependencies:
  - bcrypto
  - better-sqlite3

# These run from prebuilt or plain JavaScript files, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - secp256k1
