await import("./build.js");

// In this process, so that signals reach the server.
process.argv.splice(2, 0, "start");
await import("../dist/moorage.js");
