set positional-arguments

export PATH := justfile_directory() / "node_modules/.bin:" + env("PATH")

[private]
default:
    @just --list

# Install and build whatever has changed
build:
    node scripts/build.js

# Run the sandbox
start:
    node scripts/start.js

# Run the sandbox, reloading the backend and the dashboard as they change
dev:
    node scripts/dev.js

# Run every test
test:
    node scripts/test.js

# Measure the built product, beside a peer relay if one is given; --help lists the flags
bench *flags:
    node scripts/bench.js "$@"

# Kill, starve and cut off the built product, and check that nothing is lost; --help lists the flags
soak *flags:
    node scripts/soak.js "$@"

# Lint, check types, and check that the migrations are up to date
check:
    node scripts/check.js

# Format, and apply safe lint fixes
format:
    biome check --write

# Write a migration for changes to the platform's tables
migration name:
    node --input-type=module -e 'import { generateMigration } from "./scripts/steps/migrations.js"; generateMigration("migrations/platform", process.argv[1])' "$1"

# Rewrite spec/openapi.json from the routes
openapi: build
    vitest run backend/test/platform/openapi --update

# Remake this version's sample of stored data. Once the version is released, its sample must stay as it is
stored-data:
    node scripts/stored-data.js
