// `tsx watch` runs this again on each change. The server loads the built app, so it is imported only after the build.
await import("./build");
await import("./start");

export {};
